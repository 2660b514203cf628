using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Qualification;

/// <summary>The one fact that a QSE may record. The server dates it, so that nobody can ask in the past.</summary>
internal static class RetestRequest
{
    public static Task<Recording> MakeAsync(Visit visit, ScopedResource resource, Service service)
    {
        var now = Instant.FromUnixTimeSeconds(visit.Settings.Clock.GetCurrentInstant().ToUnixTimeSeconds());
        if (!visit.Address.IsPresent || !resource.Shows(now))
        {
            throw new RefusedException($"A request is made today, by the QSE that represents {resource.Name} today.");
        }

        // A second request on one day is a repeat of the first, and not one that comes too soon.
        var earlier = resource.Facts.OfType<ResourceEvent>()
            .FirstOrDefault(fact => (fact.Event, fact.Service, fact.At.Day()) == (EventName.RetestRequested, service, now.Day()));
        var cells = new Dictionary<string, string>
        {
            ["resource"] = resource.Name,
            ["at"] = (earlier?.At ?? now).Iso(),
            ["event"] = EventName.RetestRequested.Name(),
            ["service"] = service.Name(),
            ["note"] = earlier?.Note ?? "",
        };
        return visit.RunAsync(new ImportFacts(FactFiles.ReadRow("events", cells, visit.Origin)) { DryRun = visit.Address.Flag("dry_run") });
    }
}
