using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using static Ercot.Compliance.Import.Tables.CommonColumns;

namespace Ercot.Compliance.Import.Tables;

internal sealed class DeploymentsTable() : FactTable(
    "deployments", [Resource, Reserve, At, .. SnapshotColumns.All, Consumption.Instructed, Baseline, Load, ScheduleUpdate, Retest, RepeatedHour])
{
    private static readonly Column Baseline = Column.Number("baseline_mw", "A load's mean consumption in the five minutes before the instruction.");
    private static readonly Column Load = Column.Number("load_mw", "A load's consumption at minute 10 (RRS) or minute 30 (Non-Spin).");
    private static readonly Column Retest = Column.Flag("retest", "The deployment was a retest.");

    public override IReadOnlyList<Column> Marks { get; } = [.. SnapshotColumns.All, Consumption.Instructed, Baseline, Load];

    protected override Fact Read(Row row, RowTimes times)
    {
        var load = Consumption.Read(row, Baseline, Load);
        return new Deployment(times.Time(At) ?? default, row.Choice<Service>(Reserve) ?? default)
        {
            Minute5 = SnapshotColumns.Minute5.Read(row),
            Minute10 = SnapshotColumns.Minute10.Read(row),
            Minute30 = SnapshotColumns.Minute30.Read(row),
            InstructedMw = load.InstructedMw(row),
            BaselineMw = load.BeforeMw,
            LoadMw = load.AfterMw,
            ScheduleUpdateSeconds = row.NotNegative(ScheduleUpdate),
            Retest = row.Flag(Retest) == true,
        };
    }
}
