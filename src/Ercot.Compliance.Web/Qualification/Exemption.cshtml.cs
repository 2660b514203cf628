using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Web.Resources;

namespace Ercot.Compliance.Web.Qualification;

[PostedBy(Role.Officer, Role.Qse)]
internal sealed class ExemptionPage : ResourcePart
{
    public List<ExemptionOutlook> Outlooks { get; private set; } = [];

    public bool OffersRequest => Visit.User.Role != Role.Auditor && Address.IsPresent;

    public async Task OnGetAsync() => Outlooks = (await Visit.Scope.ListAsync((view, question) => view.ExemptionAsync(question, Cancellation)))
        .FindAll(outlook => outlook.State != State.Unqualified || outlook.LastResults.Any(last => last.Result != Result.NotAssessed));

    public async Task<IActionResult> OnPostAsync()
    {
        await OnGetAsync();
        return await TryAsync(async () =>
        {
            var service = Address.Choose<Service>("service", Sent("service"));
            await RetestRequest.MakeAsync(Visit, Resource, service);
            return Redirect($"{To("/exemption")}#{service.Name()}");
        });
    }

    /// <summary>What a request made on the day shown got.</summary>
    public Entry? Answer(Service service) => Resource.Facts.OfType<ResourceEvent>()
        .Where(fact => (fact.Event, fact.Service, fact.At.Day()) == (EventName.RetestRequested, service, Visit.AsOf))
        .Select(request => Resource.Entries.LastOrDefault(entry => entry.Grounds.Facts.Contains(request.Key())))
        .FirstOrDefault();
}
