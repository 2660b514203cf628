using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>Finds each row's hour, from its day and hour ending or, as gridstatus gives it, from its start.</summary>
/// <param name="add">Takes a row once its hour is known. On the days when the clocks change, that is at <see cref="Finish"/>.</param>
internal sealed class HourPlacing(TableRows rows, Column day, Action<string, OperatingHour, HourlyRow> add)
{
    private const int ShortDayHours = 23;

    private readonly Row row = rows.Row;
    private readonly LongDays longDays = new(rows);
    private readonly List<Held> shortDays = [];
    private readonly bool byStart = rows.Row.Header.KeyOf(day).StartsWith("intervalstart", StringComparison.Ordinal);
    private readonly bool inUtc = rows.Row.Header.IsInUtc(day);

    public bool IsPossible => byStart || row.Header.Has(HourEnding);

    public void Place(string? name, HourlyRow values)
    {
        if (byStart)
        {
            if (Started() is { } hour && row.Sound && name is not null)
            {
                add(name, hour, values);
            }

            return;
        }

        var (date, repeated, ending) = (rows.Times.Day(day), row.Flag(RepeatedHour), rows.Times.HourEnding());
        if (!row.Sound || name is null || date is not { } stamp)
        {
            return;
        }

        var held = new Held(name, stamp.Date, ending, repeated, values);
        if (ZoneClock.Of(null).SteadyOffset(stamp.Day) is not null)
        {
            Add(held, OperatingHour.Find(held.Day, ending, repeated == true));
        }
        else if (LongDays.Includes(held.Day))
        {
            longDays.Hold(name, held.Day, ending, repeated, hour => Add(held, hour));
        }
        else
        {
            shortDays.Add(held);
        }
    }

    public void Finish()
    {
        longDays.Place();
        foreach (var sameDay in shortDays.GroupBy(held => held.Day))
        {
            PlaceShortDay(sameDay);
        }
    }

    private OperatingHour? Started()
    {
        if (ReadTime(rows, day, inUtc) is not { } start)
        {
            return null;
        }

        var hour = OperatingHour.Containing(start);
        if (hour.Start != start)
        {
            row.Refuse(day, "Expected the start of an hour.");
        }
        else if (rows.Times.Stamp(IntervalEnd) is { } end && !Ends(hour, end))
        {
            row.Refuse(IntervalEnd, "Expected the end of the hour that the row starts.");
        }

        return hour;
    }

    private bool Ends(OperatingHour hour, Stamp end)
    {
        var (placing, due) = (rows.Times.Clock.Place(end), hour.Span.End.ToUnixTimeMilliseconds());
        return end.OffsetSeconds is null && row.Header.IsInUtc(IntervalEnd)
            ? end.LocalMilliseconds == due
            : placing.First == due || placing.Last == due;
    }

    /// <summary>Some files count the spring day straight through to 23; the rest follow the clock. Only the whole file shows which.</summary>
    private void PlaceShortDay(IGrouping<LocalDate, Held> sameDay)
    {
        var midnight = OperatingHour.Containing(sameDay.Key.Start()).Number;
        var straight = sameDay.Max(held => held.Ending) == ShortDayHours && sameDay.Any(held => held.Ending == 3);
        foreach (var held in sameDay)
        {
            var repeated = held.Repeated == true;
            Add(held, straight && !repeated ? new(midnight + held.Ending - 1) : OperatingHour.Find(held.Day, held.Ending, repeated));
        }
    }

    private void Add(Held held, OperatingHour? found)
    {
        if (found is { } hour)
        {
            add(held.Name, hour, held.Values);
        }
        else
        {
            var problem = $"{held.Day.Iso()} has no {(held.Repeated == true ? "repeated " : "")}hour ending {held.Ending}.";
            rows.Faults.Add(new Fault(held.Values.Source, HourEnding.Name, $"{held.Ending}", problem));
        }
    }

    private sealed record Held(string Name, LocalDate Day, int Ending, bool? Repeated, HourlyRow Values);
}
