using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Rulebooks;

namespace Ercot.Compliance.Web.Rulebooks;

internal sealed class RulebookPage : LedgerPage
{
    public Rulebook Rulebook { get; private set; } = null!;

    public List<RulebookAdopted> Adoptions { get; private set; } = [];

    public string? NewerRules { get; private set; }

    public async Task OnGetAsync()
    {
        var view = await Visit.ViewAsync();
        (Rulebook, Adoptions) = (view.Rulebook, await view.Session.AdoptionsAsync(view.Position, Cancellation));
        NewerRules = await view.NewerRulesAsync(Cancellation);
    }
}
