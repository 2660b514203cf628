using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Web.Resources;

namespace Ercot.Compliance.Web.Importing;

[ReadBy(Role.Officer)]
internal sealed class WithdrawPage : ResourcePart
{
    public Recording Outcome { get; private set; } = null!;

    /// <summary>A dry run, so that the consequences are on the page before the reason is typed.</summary>
    public async Task OnGetAsync() => Outcome = await Visit.RunAsync(Command("preview") with { DryRun = true });

    public async Task<IActionResult> OnPostAsync()
    {
        await OnGetAsync();
        return await TryAsync(async () =>
        {
            Outcome = await Visit.RunAsync(Command(Sent("reason") ?? ""));
            return Page();
        });
    }

    private VoidFact Command(string reason) => new(Resource.Name, Address.Text("key") ?? "", reason);
}
