using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Web.Incidents;

namespace Ercot.Compliance.Web.Resources;

[PostedBy(Role.Officer, Role.Qse)]
internal sealed class EntryPage : ResourcePart
{
    public EntryEvidence Evidence { get; private set; } = null!;

    public async Task OnGetAsync()
    {
        var id = Address.Text("id");
        var entry = Resource.Entries.FirstOrDefault(entry => entry.Id == id) ?? throw new NotFoundException(
            $"{Resource.Name} has no such entry. If a correction withdrew it, open the Resource as known at an earlier time.");
        Evidence = (await Resource.ExplainAsync(entry)).Services.SelectMany(service => service.Entries).FirstOrDefault(found => found.Entry.Id == id)
            ?? throw new NotFoundException($"The entry is dated on the only day of your period. It is listed on the page of {Resource.Name}.");
    }

    public async Task<IActionResult> OnPostAsync()
    {
        await OnGetAsync();
        return await TryAsync(async () =>
        {
            await Visit.HandleAsync(Address.Choose<IncidentState>("state", Sent("state")), Sent("note"));
            return Redirect(Address.With());
        });
    }
}
