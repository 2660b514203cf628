using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Reserves;

internal sealed class TestReadingsTable() : FactTable<TestReading>(
    "test-readings",
    [
        Resource, Reserve, At, WindowStart, ScheduleUpdate, NoEnergy, .. SnapshotColumns.All, Online,
        Consumption.Instructed, LoadBefore, LoadAfter, DeploymentColumns.Award, Unannounced, RepeatedHour,
    ])
{
    private static readonly Column WindowStart =
        new("window_start", "The start of the agreed eight-hour window.") { Required = true, MayBeEmpty = true };
    private static readonly Column NoEnergy = Column.Flag("no_energy_deployed", "An RRS test that moved only the schedule.");
    private static readonly Column Online = Column.Flag("online_30", "The Resource was on-line at minute 30.");
    private static readonly Column LoadBefore = Column.Number("load_before_mw", "A load's mean consumption in the minute before the instruction.");
    private static readonly Column LoadAfter = Column.Number("load_after_mw", "Its mean consumption in minute 10 (RRS) or minute 30 (Non-Spin).");

    public override RowGuide Guide => new(
        "test", "A qualification test's readings, for the rules to judge.",
        "resource=UNIT_7 service=rrs at=2024-06-03T10:00",
        "window_start=2024-06-03T08:00 schedule_update_seconds=6 no_energy_deployed");

    protected override TestReading Read(Row row, RowTimes times)
    {
        var load = Consumption.Read(row, LoadBefore, LoadAfter);
        var (at, unannounced) = (times.Time(At) ?? default, row.Flag(Unannounced) == true);
        if (!unannounced && !row.Has(WindowStart))
        {
            row.Refuse(WindowStart, "Expected a value: only an unannounced test has no window.");
        }

        return new TestReading(at, row.Choice<Service>(Reserve) ?? default, times.Time(WindowStart, flagged: false) ?? at)
        {
            ScheduleUpdateSeconds = row.NotNegative(ScheduleUpdate),
            NoEnergyDeployed = row.Flag(NoEnergy) == true,
            Minute5 = SnapshotColumns.Minute5.Read(row),
            Minute10 = SnapshotColumns.Minute10.Read(row),
            Minute30 = SnapshotColumns.Minute30.Read(row),
            OnlineAtMinute30 = row.Flag(Online),
            InstructedMw = load.InstructedMw(row),
            LoadBeforeMw = load.BeforeMw,
            LoadAfterMw = load.AfterMw,
            AwardMw = DeploymentColumns.AwardMw(row),
            Unannounced = unannounced,
        };
    }

    protected override Cell[] Identity(TestReading fact) => [new(Reserve, fact.Service), new(At, fact.At)];

    protected override Cell[] Values(TestReading fact) =>
    [
        new(WindowStart, fact.WindowStart), new(ScheduleUpdate, fact.ScheduleUpdateSeconds),
        new(NoEnergy, fact.NoEnergyDeployed), .. SnapshotColumns.CellsOf(fact.Minute5, fact.Minute10, fact.Minute30),
        new(Online, fact.OnlineAtMinute30), new(Consumption.Instructed, fact.InstructedMw), new(LoadBefore, fact.LoadBeforeMw),
        new(LoadAfter, fact.LoadAfterMw), new(DeploymentColumns.Award, fact.AwardMw), new(Unannounced, fact.Unannounced),
    ];
}
