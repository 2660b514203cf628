using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;

namespace Ercot.Compliance.Import.Rows;

/// <summary>
/// Rows of the 25-hour day. Hour ending 5 is one hour in a table that repeats hour 2 and another in a table that counts to 25,
/// so they are held until the whole table has shown which it does.
/// </summary>
internal sealed class LongDays(TableRows rows)
{
    public const string OnlyHourTwoRepeats = "Expected N: only hour ending 2 of the day that the clocks go back is repeated.";

    private readonly List<Held> held = [];

    public static bool Includes(LocalDate day) => OperatingHour.Find(day, 2, repeated: true) is not null;

    /// <param name="party">Equal for the rows of one Resource or QSE.</param>
    /// <param name="place">Is given the current row's hour once that is known.</param>
    public void Hold(object party, LocalDate day, int ending, bool? repeated, Action<OperatingHour> place) =>
        held.Add(new(party, day, ending, repeated, place, rows.Row.Source.Line));

    public void Place()
    {
        var days = held.GroupBy(hour => (hour.Party, hour.Day)).ToList();
        var tableCountsTo25 = held.Exists(hour => hour.Ending == 25);
        var tableRepeatsTwo = rows.Row.Header.Has(CommonColumns.RepeatedHour) || days.Exists(day => day.Count(hour => hour.Ending == 2) > 1);
        if (!tableCountsTo25 && !tableRepeatsTwo && held.Find(hour => hour.Ending > 1) is { } unsure)
        {
            rows.Warnings.Add(Describe(unsure, "This day has 25 hours. With no hour 25 or repeated_hour, they count as 1, 2, 2, 3 to 24."));
        }

        foreach (var group in days)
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

        // ERCOT's own files run forward, however few hours a Resource has.
        if (rows.Row.Header.Table.Published && !steps.Contains(-1))
        {
            return twos[1];
        }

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
            row.Place(found);
        }
        else
        {
            rows.Faults.Add(new Fault(new(rows.File, row.Line), CommonColumns.RepeatedHour.Name, "Y", OnlyHourTwoRepeats));
        }
    }

    private void Refuse(Held row, string problem) => rows.Faults.Add(Describe(row, problem));

    private Fault Describe(Held row, string problem) => new(new(rows.File, row.Line), CommonColumns.HourEnding.Name, $"{row.Ending}", problem);

    private sealed record Held(object Party, LocalDate Day, int Ending, bool? Repeated, Action<OperatingHour> Place, int Line);
}
