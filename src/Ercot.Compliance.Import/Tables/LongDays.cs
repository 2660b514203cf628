using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Regulation;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Tables;

/// <summary>
/// Scores on the 25-hour day. Hour ending 5 is one hour in a table that repeats hour 2 and another in a table that counts to 25,
/// so they are held until the whole table has shown which it does.
/// </summary>
internal sealed class LongDays(TableRows rows)
{
    private readonly List<Held> held = [];

    public void Hold(List<HourScore> scores, LocalDate day, int ending, bool? repeated, int kilowatts) =>
        held.Add(new(scores, day, ending, repeated, kilowatts, rows.Row.Source.Line));

    public void Place()
    {
        var tableCountsTo25 = held.Exists(hour => hour.Ending == 25);
        if (!tableCountsTo25 && !rows.Row.Header.Has(CommonColumns.RepeatedHour) && held.Find(hour => hour.Ending > 1) is { } unsure)
        {
            rows.Warnings.Add(Describe(unsure, "This day has 25 hours. With no hour 25 or repeated_hour, they count as 1, 2, 2, 3 to 24."));
        }

        foreach (var group in held.GroupBy(hour => (hour.Scores, hour.Day)))
        {
            var hours = group.ToList();
            var countsTo25 = hours.Exists(hour => hour.Ending == 25);
            var twos = hours.FindAll(hour => hour.Ending == 2);
            var flagsTwo = twos.Exists(hour => hour.Repeated == true);
            if (countsTo25 && (flagsTwo || hours.Select(hour => hour.Ending).Take(4).SequenceEqual([1, 2, 25, 3])))
            {
                Refuse(hours.First(hour => hour.Ending == 25), "Expected either hours 1 to 25 in order, or hours 1 to 24 with hour 2 repeated.");
            }
            else if (countsTo25 || (tableCountsTo25 && !flagsTwo && twos.Count < 2))
            {
                var first = OperatingHour.Containing(group.Key.Day.Start()).Number;
                hours.ForEach(hour => Add(hour, hour is { Repeated: true, Ending: not 3 } ? null : new(first + hour.Ending - 1)));
            }
            else
            {
                var second = twos is [{ Repeated: null }, { Repeated: null }] ? SecondByOrder(hours, twos) : null;
                hours.ForEach(hour => Add(hour, OperatingHour.Find(hour.Day, hour.Ending, hour.Repeated == true || hour == second)));
            }
        }
    }

    /// <summary>Of two unflagged hours ending 2, the later one, if the day's other rows show which way time runs.</summary>
    private Held? SecondByOrder(List<Held> hours, List<Held> twos)
    {
        var steps = hours.Zip(hours.Skip(1), (before, after) => Math.Sign(after.Ending - before.Ending)).ToList();
        if (steps.Count(step => step == 0) == 1 && steps.Contains(1) != steps.Contains(-1))
        {
            return steps.Contains(1) ? twos[1] : twos[0];
        }

        Refuse(twos[1], "Hour ending 2 comes twice on this day, and the order of rows does not say which is which. Add a repeated_hour column.");
        return null;
    }

    private void Add(Held row, OperatingHour? hour)
    {
        if (hour is { } found)
        {
            row.Scores.Add(new(found, row.Kilowatts, row.Line));
        }
        else
        {
            rows.Faults.Add(new Fault(new(rows.File, row.Line), CommonColumns.RepeatedHour.Name, "Y", RegulationHoursTable.OnlyHourTwoRepeats));
        }
    }

    private void Refuse(Held row, string problem) => rows.Faults.Add(Describe(row, problem));

    private Fault Describe(Held row, string problem) => new(new(rows.File, row.Line), RegulationHoursTable.HourEnding.Name, $"{row.Ending}", problem);

    private sealed record Held(List<HourScore> Scores, LocalDate Day, int Ending, bool? Repeated, int Kilowatts, int Line);
}
