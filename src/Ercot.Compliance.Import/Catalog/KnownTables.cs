using Ercot.Compliance.Import.CapacityTests;
using Ercot.Compliance.Import.EnergyDeployment;
using Ercot.Compliance.Import.Notices;
using Ercot.Compliance.Import.Regulation;
using Ercot.Compliance.Import.Reserves;
using Ercot.Compliance.Import.Resources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Catalog;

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
