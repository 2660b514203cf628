using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Reserves;

internal sealed class DeploymentsTable() : FactTable<Deployment>(
    "deployments",
    [
        Resource, Reserve, At, .. SnapshotColumns.All, Consumption.Instructed, Baseline, Load, Highest, Lowest, Response, LowestResponse,
        .. StartColumns, .. DeploymentColumns.All, RepeatedHour,
    ])
{
    private static readonly Column Baseline = Column.Number("baseline_mw", "A load's mean consumption in the five minutes before the instruction.");
    private static readonly Column Load = Column.Number("load_mw", "A load's consumption at minute 10 (RRS, ECRS) or minute 30 (Non-Spin).");
    private static readonly Column Highest = Column.Number("highest_load_mw", "A load's greatest consumption from that minute until the recall.");
    private static readonly Column Lowest = Column.Number("lowest_load_mw", "Its least consumption in that time.");
    private static readonly Column Response = Column.Number("response_mw", "For ffr: the response in 15 cycles, or ten minutes of an instruction.");
    private static readonly Column LowestResponse =
        Column.Number("lowest_response_mw", "For ffr: the least from then until minute 15 or the recall.");
    private static readonly Column OnlineAt = new("online_at", "After an Off-Line start: when the status became ON.");
    private static readonly Column ReachedAt = new("output_reached_at", "When output reached the required share of LSL.");
    private static readonly Column DroppedAt = new("dropped_at", "When it lost that status or output again, if it did.");
    private static readonly Column Observed = new("observed_until", "What has no time above had not happened by then.");

    public override RowGuide Guide => new(
        "deployment", "A measured RRS, ECRS or Non-Spin deployment.",
        "resource=UNIT_7 service=nonspin at=2024-05-06T14:00",
        "expected_mw_30=50 actual_mw_30=48.5");

    public override IReadOnlyList<Column> Marks { get; } =
        [.. SnapshotColumns.All, Consumption.Instructed, Baseline, Load, Response, .. StartColumns];

    private static Column[] StartColumns => [OnlineAt, ReachedAt, DroppedAt, Observed];

    protected override Deployment Read(Row row, RowTimes times)
    {
        var (deployment, load) = (DeploymentColumns.Read(row, times, At), Consumption.Read(row, Baseline, Load));
        var start = StartColumns.Any(row.Has)
            ? new OfflineStart(Later(OnlineAt), Later(ReachedAt), Later(Observed)) { DroppedAt = Later(DroppedAt) }
            : null;
        if (start is not null && deployment.Service.Row().Reserve is { StartsOffline: false })
        {
            row.Refuse(StartColumns.First(row.Has), "Expected nothing here: an Off-Line start is judged only for nonspin.");
        }

        if (start?.DroppedAt < start?.OnlineAt && start?.DroppedAt < start?.OutputReachedAt)
        {
            row.Refuse(DroppedAt, "Expected a time after online_at or output_reached_at.");
        }

        if (!deployment.Ffr && Array.Find([Response, LowestResponse], row.Has) is { } response)
        {
            row.Refuse(response, "Expected nothing here unless ffr is Y.");
        }

        // Where consumption is negative, a historian's highest is the least consumption.
        decimal?[] held = [Consumption.Read(row, Baseline, Highest).AfterMw, Consumption.Read(row, Baseline, Lowest).AfterMw];
        var swapped = held[0] < held[1];
        if (swapped && !load.Negative)
        {
            row.Refuse(Highest, "Expected at least lowest_load_mw.");
        }

        return deployment with
        {
            Minute5 = SnapshotColumns.Minute5.Read(row),
            Minute10 = SnapshotColumns.Minute10.Read(row),
            Minute30 = SnapshotColumns.Minute30.Read(row),
            InstructedMw = load.InstructedMw(row),
            BaselineMw = load.BeforeMw,
            LoadMw = load.AfterMw,
            HighestLoadMw = held[swapped ? 1 : 0],
            LowestLoadMw = held[swapped ? 0 : 1],
            ResponseMw = row.Mw(Response),
            LowestResponseMw = row.Mw(LowestResponse),
            Offline = deployment.Offline || start is not null,
            Start = start,
        };

        Instant? Later(Column column) => DeploymentColumns.Later(row, times, column, row.Sound ? deployment.At : null);
    }

    protected override Cell[] Identity(Deployment fact) => [new(Reserve, fact.Service), new(At, fact.At)];

    protected override Cell[] Values(Deployment fact) =>
    [
        .. DeploymentColumns.CellsOf(fact), .. SnapshotColumns.CellsOf(fact.Minute5, fact.Minute10, fact.Minute30),
        new(Baseline, fact.BaselineMw), new(Load, fact.LoadMw), new(Highest, fact.HighestLoadMw), new(Lowest, fact.LowestLoadMw),
        new(Response, fact.ResponseMw), new(LowestResponse, fact.LowestResponseMw), new(OnlineAt, fact.Start?.OnlineAt),
        new(ReachedAt, fact.Start?.OutputReachedAt), new(DroppedAt, fact.Start?.DroppedAt), new(Observed, fact.Start?.ObservedUntil),
    ];
}
