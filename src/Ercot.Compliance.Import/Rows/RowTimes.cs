using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>The current row's dates and times, read by one table's clock and order of day and month.</summary>
internal sealed class RowTimes(Row row, RowSource source, ReadOptions options)
{
    public const string Unplaced = AddOffset + ", or a repeated_hour column of N or Y";

    private const string AddOffset =
        "This time comes twice on the day that the clocks go back, and nothing says which is meant. "
        + "Add its offset (-05:00 for the first, -06:00 for the second in Central time)";

    private readonly bool inWorkbook = source is WorkbookRows;

    private readonly int[] slotsInOtherZone = options.TimeZone is not null || row.Header.Table.SampledAt is not null ? [] :
        [.. row.Header.Mapped.Where(column => NamesOtherZone(row.Header.Names[row.Header[column]])).Select(column => column.Slot)];

    private char[] joined = [];
    private NamedZone? doubted;

    public ZoneClock Clock { get; private set; } = ZoneClock.Of(options.TimeZone);

    public DayAndMonth Order { get; } = new(row, source);

    /// <summary>As the user stated it, or as a historian's dates have shown it.</summary>
    public bool? DayFirst { get; set; } = options.DayFirst;

    /// <summary>Whether the file names a clock, as "Time (EST)" does, that cannot simply be applied to the column's bare times.</summary>
    public bool NeedsOffset(Column column) => doubted is not null || slotsInOtherZone.Contains(column.Slot);

    /// <summary>Takes the clock that the file names, unless the user has stated one. Returns what the user should be told of it.</summary>
    public string? Adopt(NamedZone named)
    {
        if (options.TimeZone is { } stated)
        {
            return named.Zone is { } zone && zone.Id != stated.Id && named.OnlySeconds is null
                ? $"The file says {Spelling.Shown(named.Words)}. Times without an offset were read in {stated.Id}, as you asked."
                : null;
        }

        (Clock, doubted) = (ZoneClock.Of(named.Zone), named is { Zone: not null, OnlySeconds: null } ? null : named);
        return Clock.Zone.Id == Central.Zone.Id ? null : $"Times without an offset were read in {Clock.Zone.Id}, as the file says {named.Words}.";
    }

    public Stamp? Stamp(Column column)
    {
        var text = row[column];
        if (text.IsEmpty)
        {
            return null;
        }

        var sampled = column.Slot == row.Header.Table.SampledAt?.Slot;
        text = sampled ? Whole(column) : text;
        var problem = Stamps.Parse(text, DayFirst, out var stamp);
        if (sampled && stamp.Order == DateOrder.DayFirstShown && Order.IsOpen)
        {
            problem = Stamps.Parse(text, DayFirst = true, out stamp);
        }

        if (problem != StampProblem.None)
        {
            return row.Refused<Stamp?>(column, Explain(problem, text));
        }

        Order.Observe(stamp.Order, row.Source, column, text);
        if (inWorkbook)
        {
            Order.ObserveInWorkbook(stamp.Date, column);
        }

        return stamp;
    }

    /// <summary>From 1 to 25, whatever the day.</summary>
    public int HourEnding() => ClockTimes.HourEnding(row[CommonColumns.HourEnding])
        ?? row.Refused<int>(CommonColumns.HourEnding, "Expected an hour ending from 1 to 24, written as 1, 01:00 or 0100.");

    /// <summary>A date. Spreadsheets add a time of 00:00, which is let pass.</summary>
    public Stamp? Day(Column column) =>
        Stamp(column) is var stamp && stamp is { IsMidnight: false } ? row.Refused<Stamp?>(column, "Expected a date without a time.") : stamp;

    /// <param name="flagged">The row's repeated_hour flag is about this column.</param>
    public Instant? Time(Column column, bool flagged = true) => Place(column, flagged) switch
    {
        null => null,
        { Count: 1 } placing => Instant.FromUnixTimeMilliseconds(placing.First),
        _ => row.Refused<Instant?>(column, flagged ? Unplaced + "." : AddOffset + "."),
    };

    /// <summary>One instant, or the two that a time in the repeated hour can mean when the row does not say.</summary>
    public Placing? Place(Column column, bool flagged = true)
    {
        var repeated = flagged ? row.Flag(CommonColumns.RepeatedHour) : null;
        if (Stamp(column) is not { } stamp)
        {
            return null;
        }

        var placing = Clock.Place(stamp);
        if (stamp.IsBare && NeedsOffset(column) && stamp.LocalMilliseconds - placing.First != doubted?.OnlySeconds * 1000L)
        {
            var said = doubted is null ? "The column's name gives another clock than Central"
                : $"The file says {Spelling.Shown(doubted.Words)}, which leaves the clock open";
            return row.Refused<Placing?>(column, new($"{said}, and this time has no offset.", Remedy.StateTimeZone));
        }

        return (placing.Count, repeated) switch
        {
            (0, _) => row.Refused<Placing?>(column, new($"The clocks skip this time in {Clock.Zone.Id}.", Remedy.CheckTimeZone)),
            (2, true) => new(1, placing.Last, placing.Last),
            (2, false) => new(1, placing.First, placing.First),
            (1, true) when !Clock.IsRepeat(placing.First) && !ZoneClock.Of(null).IsRepeat(placing.First) =>
                row.Refused<Placing?>(CommonColumns.RepeatedHour, "Expected N: the row's time is not in the repeated hour of the autumn day."),
            _ => placing,
        };
    }

    private static bool NamesOtherZone(string name) => ZoneNames.In(name, isHeader: true) is { } named && named.Zone?.Id != Central.Zone.Id;

    /// <summary>A time with its date and its zone, where those have columns of their own.</summary>
    private ReadOnlySpan<char> Whole(Column column)
    {
        var time = row[column];
        if (row.IsTyped(column) && time.Contains("E+", StringComparison.Ordinal) && Numbers.TryParse(time, '.', out var unixTime))
        {
            return $"{unixTime:0}";
        }

        var date = time.IndexOf(':') is 1 or 2 ? row[CommonColumns.Date] : [];
        var zone = row[CommonColumns.TimeZone];
        if (date.IsEmpty && zone.IsEmpty)
        {
            return time;
        }

        foreach (var midnight in (ReadOnlySpan<string>)["T00:00:00", " 00:00:00", " 00:00:00.000", " 00:00", " 0:00", " 12:00:00 AM"])
        {
            date = date.EndsWith(midnight, StringComparison.Ordinal) ? date[..^midnight.Length] : date;
        }

        var length = date.Length + time.Length + zone.Length + 2;
        joined = joined.Length < length ? new char[2 * length] : joined;
        joined.AsSpan().TryWrite($"{date} {time} {zone}", out length);
        return joined.AsSpan(0, length).Trim();
    }

    private static Message Explain(StampProblem problem, ReadOnlySpan<char> text) => problem switch
    {
        StampProblem.OrderNeeded => new Message("This date may have its day first.", Remedy.StateDateOrderOrWriteIso),
        StampProblem.NoSuchDate => new Message("There is no such date.", Remedy.CheckDateOrder),
        StampProblem.OtherWeekday => new Message("The date is not on that day of the week.", Remedy.CheckDateOrder),
        StampProblem.YearOutOfRange => $"Expected a year from {Limits.FirstYear} to {Limits.LastYear}.",
        _ when Numbers.TryParse(text, '.', out _) =>
            "Expected a date, not a number. A serial number does not say what it counts from: format the column as dates and save it again.",
        _ => "Expected a date or time, such as 2024-05-06, 2024-05-06T14:00:00-05:00 or 5/6/2024 2:00 PM.",
    };
}
