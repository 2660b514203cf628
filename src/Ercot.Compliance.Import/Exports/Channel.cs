using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>Reads one tag's cells as its row of the tags table says, and shelves them. It is for one thread.</summary>
internal sealed class Channel
{
    /// <summary>Several times the largest Resource, so it is kW that nothing has declared.</summary>
    private const int MostMw = 10_000;
    private const long Million = 1_000_000;

    private readonly Tag tag;
    private readonly StatusNames statuses;
    private readonly SortedDictionary<string, string>? codes;
    private readonly Dictionary<string, Reading>.AlternateLookup<ReadOnlySpan<char>> words =
        new Dictionary<string, Reading>().GetAlternateLookup<ReadOnlySpan<char>>();

    // The quick way for plain numbers: what to divide by (0 if there is no such way), and the bounds of the result.
    private readonly long divisor;
    private readonly long least;
    private readonly long most;
    private readonly long? missing;

    public Channel(OwnedTag owner, Unit? unit, Shelf shelf, StatusNames statuses)
    {
        (Owner, tag, Shelf, this.statuses) = (owner, owner.Tag, shelf, statuses);
        (IsNumber, IsPower) = (tag.Field.IsNumber(), tag.Field.IsPower());
        Gauge = new(unit, tag.Scale ?? 1, tag.Missing, MostMw);
        codes = tag.States is null ? null : StateCodes.Parse(tag.States, tag.Field);
        var inverse = (IsPower ? 1 : Million) / Gauge.Factor;
        divisor = IsNumber && decimal.IsInteger(inverse) ? (long)inverse : 0;
        (least, most) = IsPower
            ? (-MostMw * Sample.MicrowattsPerMw, MostMw * Sample.MicrowattsPerMw)
            : (ConditionColumns.LowestHz * Million, ConditionColumns.HighestHz * Million);
        missing = tag.Missing is >= -Limits.Mw and <= Limits.Mw ? Sample.ToMicrowatts(tag.Missing.Value) : null;
    }

    public OwnedTag Owner { get; }

    public Shelf Shelf { get; }

    public Gauge Gauge { get; }

    public bool IsNumber { get; }

    public bool IsPower { get; }

    public LeftOut LeftOut { get; } = new();

    /// <summary>Takes a number times 10^12, if nothing about it needs rounding or a second look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAdd(long time, long scaled, int line)
    {
        var (value, rest) = divisor == 1 ? (scaled, 0) : divisor == 0 ? (0, 1) : Math.DivRem(scaled, divisor);
        if (rest != 0 || value < least || value > most || scaled == missing || Sentinels.Has(scaled))
        {
            return false;
        }

        Shelf.Add(time, value, line, isOrdinary: true);
        return true;
    }

    public void Add(long time, Reading reading, int line, ReadOnlySpan<char> text)
    {
        Shelf.Add(time, reading.Value ?? Point.Bad, line, reading is { Value: not null, IsSentinel: false });
        if (reading.Value is not { } value)
        {
            LeftOut.Add(line, reading.IsSentinel ? text : []);
        }
        else if (reading.IsSentinel)
        {
            Shelf.Doubts[value] = Shelf.Doubts.TryGetValue(value, out var seen) ? seen with { Count = seen.Count + 1 } : (text.ToString(), line, 1);
        }
    }

    public Reading Read(decimal number, Unit? said) =>
        IsPower ? Gauge.Read(number, said)
        : number == tag.Missing ? default
        : ConditionColumns.Microhertz(number, Gauge.Factor);

    /// <summary>For a status or a flag.</summary>
    public Reading Read(ReadOnlySpan<char> text) => words.TryGetValue(text, out var known) ? known : words[text] = ReadWord(text.ToString());

    private Reading ReadWord(string text)
    {
        var isNumber = Numbers.TryParse(text, out var number);
        if (codes?.GetValueOrDefault(StateCodes.Code(text)) is { } meaning)
        {
            (text, isNumber) = (meaning, false);
        }

        var isStatus = tag.Field == TagField.Status;
        if (isNumber ? number == tag.Missing || Sentinels.Has(number) : isStatus ? !ConditionColumns.IsStatus(text) : Words.MarksBadSample(text))
        {
            return new(null, IsSentinel: isNumber && number != tag.Missing);
        }

        if (isNumber && codes is not null)
        {
            return Reading.Refused($"The states of {tag.Name} do not have this code. Add it to them in the tags table: they are {tag.States}.");
        }

        if (!isStatus)
        {
            return Words.Flag(StateCodes.Code(text)) is { } flag
                ? new(flag ? 1 : 0)
                : Reading.Refused("Expected Y or N. For other codes, give the tag states in the tags table, such as 1=Y; 2=N.");
        }

        return isNumber ? Reading.Refused(ConditionColumns.NumberAsStatus)
            : text.Length > Limits.NameLength || text.Any(letter => char.IsControl(letter) || letter is '\uFFFD' or '\u2028' or '\u2029')
                ? Reading.Refused("Expected a Resource Status, such as ON.")
            : new(statuses.NumberOf(text.ToUpperInvariant()));
    }
}

/// <summary>Numbers the statuses, so that a point is numbers alone.</summary>
internal sealed class StatusNames
{
    private readonly OrderedDictionary<string, bool> names = [];

    /// <summary>Only once all the files have been read.</summary>
    public string this[long number] => names.GetAt((int)number).Key;

    public int NumberOf(string name)
    {
        lock (names)
        {
            names.TryAdd(name, true, out var number);
            return number;
        }
    }
}
