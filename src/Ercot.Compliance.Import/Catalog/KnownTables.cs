using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.CapacityTests;
using Ercot.Compliance.Import.EnergyDeployment;
using Ercot.Compliance.Import.Notices;
using Ercot.Compliance.Import.Regulation;
using Ercot.Compliance.Import.Reserves;
using Ercot.Compliance.Import.Resources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Catalog;

/// <summary>Every table of our own. Forms and the API list them in this order.</summary>
internal static class KnownTables
{
    public static IReadOnlyList<Table> Ours { get; } =
    [
        new ResourcesTable(), new EventsTable(), new DeploymentsTable(), new RecallsTable(), new TestReadingsTable(),
        new CapacityProfilesTable(), new RampRatesTable(), new CapacityTestsTable(), new CapacityOutputTable(), new CapacityFilingsTable(),
        new RegulationHoursTable(), new TelemetryTable(), new ContactsTable(),
        new InstructionsTable(), new CharacteristicsTable(), new PeriodsTable(), new RegulationTestsTable(), new IrrGroupsTable(),
    ];

    public static Table? Find(string? name) => Ours.FirstOrDefault(table => table.Name == name);

    /// <summary>Null for a fact that no one row gives: one of ERCOT's listings, or a capacity test's output.</summary>
    public static FactRow? RowOf(string resource, Fact fact) => Find(fact.Table())?.RowOf(resource, fact);
}
