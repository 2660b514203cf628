using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Regulation;

internal sealed class RegulationHoursTable() : Table(TableName, Resource, OperatingDay, HourEnding, RepeatedHour, Difference)
{
    private const string TableName = "regulation-hours";

    private static readonly Column Difference =
        Column.Number("difference_mw", "The hour's mean of actual less expected output.") with { Required = true };

    public override RowGuide Guide => new(
        "hour", "An hour's Regulation score.",
        "resource=UNIT_7 operating_day=2024-05-06 hour_ending=15",
        "difference_mw=-1.25");

    public static FactRow RowOf(string resource, OperatingHour hour, decimal differenceMw) => new(
        TableName, resource, [new(OperatingDay, hour.OperatingDay), new(HourEnding, hour.HourEnding), new(RepeatedHour, hour.Repeated)],
        [new(Difference, Say.Number(differenceMw))]);

    public override void Read(TableRows rows, FactBatch batch)
    {
        var (row, central, longDays) = (rows.Row, ZoneClock.Of(null), new LongDays(rows));
        var resources = new ByResource<List<HourScore>>(row, Resource, name => batch.For(name, row.Source).Hours[rows.File] = []);
        while (rows.MoveNext())
        {
            var scores = resources.Find();
            var day = rows.Times.Day(OperatingDay) ?? default;
            var ending = rows.Times.HourEnding();
            var repeated = row.Flag(RepeatedHour);
            var kilowatts = HourScore.ToKw(row.Mw(Difference) ?? default);
            if (scores is null || !row.Sound)
            {
                continue;
            }

            if (central.SteadyOffset(day.Day) is { } offset && ending <= 24 && repeated != true)
            {
                scores.Add(new(new((day.Day * 24) + ending - 1 - (offset / NodaConstants.SecondsPerHour)), kilowatts, row.Source.Line));
            }
            else if (LongDays.Includes(day.Date) && (repeated != true || ending is 2 or 3))
            {
                longDays.Hold(scores, day.Date, ending, repeated, Adding(scores, kilowatts, row.Source.Line));
            }
            else if (OperatingHour.Find(day.Date, ending, repeated == true) is { } hour)
            {
                scores.Add(new(hour, kilowatts, row.Source.Line));
            }
            else
            {
                RefuseHour(row, ending, repeated == true);
            }
        }

        longDays.Place();
    }

    // Apart from the loop, so that only the long day's rows pay for a closure.
    private static Action<OperatingHour> Adding(List<HourScore> scores, int kilowatts, int line) => hour => scores.Add(new(hour, kilowatts, line));

    private static void RefuseHour(Row row, int ending, bool repeated) => row.Refuse(
        repeated ? RepeatedHour : HourEnding,
        repeated ? LongDays.OnlyHourTwoRepeats
        : ending == 25 ? "Expected 1 to 24: only the day that the clocks go back has 25 hours."
        : "The day that the clocks go forward has no hour ending 3: its hours are 1, 2 and 4 to 24.");
}
