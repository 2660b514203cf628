using Ercot.Compliance.Import.CapacityTests;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Tables;

internal static class KnownTables
{
    public static IReadOnlyList<Table> Ours { get; } =
    [
        new ResourcesTable(), new EventsTable(), new DeploymentsTable(), new RecallsTable(), new TestReadingsTable(),
        new CapacityProfilesTable(), new RampRatesTable(), new CapacityTestsTable(), new CapacityOutputTable(), new CapacityFilingsTable(),
        new RegulationHoursTable(), new TelemetryTable(), new ContactsTable(),
        new InstructionsTable(), new CharacteristicsTable(), new PeriodsTable(), new RegulationTestsTable(),
    ];
}
