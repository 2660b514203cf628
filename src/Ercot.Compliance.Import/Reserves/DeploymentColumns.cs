using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Reserves;

/// <summary>What a deployment's row and an instruction's row both say about the instruction.</summary>
internal static class DeploymentColumns
{
    public static readonly Column Award = Column.Number("award_mw", "The award: for a load, RRS and ECRS together.");
    public static readonly Column Retest = Column.Flag("retest", "The deployment was a retest.");
    public static readonly Column Ffr = Column.Flag("ffr", "The RRS was Fast Frequency Response.");
    public static readonly Column Offline = Column.Flag("offline", "The generator was Off-Line when Non-Spin was deployed.");
    public static readonly Column RecalledAt = new("recalled_at", "When ERCOT recalled the deployment.");

    public static Column[] All => [Award, RecalledAt, Ffr, Offline, Retest, CommonColumns.ScheduleUpdate];

    public static Deployment Read(Row row, RowTimes times, Column at)
    {
        var (time, service) = (times.Time(at), row.Choice<Service>(CommonColumns.Reserve));
        var deployment = new Deployment(time ?? default, service ?? default)
        {
            AwardMw = AwardMw(row),
            RecalledAt = Later(row, times, RecalledAt, time),
            Ffr = row.Flag(Ffr) == true,
            Offline = row.Flag(Offline) == true,
            Retest = row.Flag(Retest) == true,
            ScheduleUpdateSeconds = row.NotNegative(CommonColumns.ScheduleUpdate),
        };
        if (deployment.Ffr && service is not (null or Service.Rrs))
        {
            row.Refuse(Ffr, "Expected N: Fast Frequency Response is RRS.");
        }

        if (deployment.Offline && service?.Reserve().StartsOffline == false)
        {
            row.Refuse(Offline, "Expected N: an Off-Line start is judged only for nonspin.");
        }

        return deployment;
    }

    /// <summary>With the instructed reduction, which the two tables read in their own ways.</summary>
    public static Cell[] CellsOf(Deployment fact) =>
    [
        new(Award, fact.AwardMw), new(RecalledAt, fact.RecalledAt), new(Ffr, fact.Ffr), new(Offline, fact.Offline), new(Retest, fact.Retest),
        new(CommonColumns.ScheduleUpdate, fact.ScheduleUpdateSeconds), new(Consumption.Instructed, fact.InstructedMw),
    ];

    public static decimal? AwardMw(Row row) =>
        row.NotNegative(Award) is var mw && mw == 0 ? row.Refused<decimal?>(Award, "Expected more than 0 MW, or nothing.") : mw;

    /// <summary>A time that cannot be before the instruction, nor so long after it that it is surely mistyped.</summary>
    public static Instant? Later(Row row, RowTimes times, Column column, Instant? instructedAt) =>
        times.Time(column, flagged: false) is var time && (time < instructedAt || time - instructedAt > Duration.FromDays(Limits.DeploymentDays))
            ? row.Refused<Instant?>(column, $"Expected a time from the instruction to {Limits.DeploymentDays} days after it.")
            : time;
}
