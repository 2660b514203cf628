using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>
/// Reads timestamps in any form. The forgiving parser reads one, and while later ones differ from it only in the digits
/// of minute, second and fraction, those digits are all that is read.
/// </summary>
internal sealed class PlainTimes(PlainLayout layout)
{
    public const long Unknown = long.MinValue;

    private const int Hour = NodaConstants.MillisecondsPerHour;

    // For each byte of the pattern, the least that it may be and by how much more: 0 where it is fixed.
    private Vector256<byte> least;
    private Vector256<byte> leeway;
    private int length = -1;
    private int minuteAt;
    private int fractionDigits;
    private long hourStart;

    /// <summary>When the last time read comes twice, the milliseconds from the first to the second; otherwise 0.</summary>
    public long RepeatsAfter { get; private set; }

    /// <summary>The first date seen of each order.</summary>
    public Dictionary<DateOrder, (int Line, string Text)> Orders { get; } = [];

    /// <summary>Passes on what its dates showed of their order.</summary>
    public void Tell(TableRows rows, int linesBefore)
    {
        foreach (var (order, (line, text)) in Orders)
        {
            rows.Times.Order.Observe(order, new(rows.File, linesBefore + line), rows.Row.Header.Table.SampledAt!, text);
        }
    }

    /// <summary>Unix milliseconds; of the first run, in a repeated hour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Read(Block block, Cell cell, int line)
    {
        if (cell.Length != length || !Vector256.LessThanOrEqualAll(block.Vector(cell) - least, leeway))
        {
            return Parse(block, cell, line);
        }

        var text = block.Bytes.AsSpan(cell.Start + minuteAt, 9);
        var seconds = ((text[0] & 15) * 600) + ((text[1] & 15) * 60) + ((text[3] & 15) * 10) + (text[4] & 15);
        var fraction = fractionDigits == 0 ? 0
            : ((text[6] & 15) * 100) + (fractionDigits > 1 ? (text[7] & 15) * 10 : 0) + (fractionDigits > 2 ? text[8] & 15 : 0);
        return hourStart + (seconds * 1000) + fraction;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long Parse(Block block, Cell cell, int line)
    {
        var text = block.Text(cell);
        if (UnixTimes.Milliseconds(text) is { } unixTime)
        {
            (length, RepeatsAfter) = (-1, 0);
            return unixTime;
        }

        if (Stamps.Parse(text, layout.DayFirst, out var stamp) != StampProblem.None || (layout.NeedsOffset && stamp.OffsetSeconds is null)
            || layout.Clock.Place(stamp) is not { Count: > 0 } placing)
        {
            return Unknown;
        }

        if (!Orders.ContainsKey(stamp.Order))
        {
            Orders[stamp.Order] = (line, text.ToString());
        }

        RepeatsAfter = placing.Last - placing.First;
        var intoHour = stamp.LocalMilliseconds % Hour;
        hourStart = placing.First - intoHour;

        // Some zones change their clocks in the middle of an hour.
        var steady = HoldsAt(-intoHour) && HoldsAt(Hour - 1 - intoHour);
        length = steady && cell.Length <= Vector256<byte>.Count && TryPattern(block.Bytes.AsSpan(cell.Start, cell.Length)) ? cell.Length : -1;
        return placing.First;

        bool HoldsAt(long shift) => layout.Clock.Place(stamp with { LocalMilliseconds = stamp.LocalMilliseconds + shift })
            == new Placing(placing.Count, placing.First + shift, placing.Last + shift);
    }

    private bool TryPattern(ReadOnlySpan<byte> text)
    {
        // 24:00:00 is a time, but no other minute of that hour is.
        minuteAt = text.IndexOf((byte)':') + 1;
        if (minuteAt == 0 || text[minuteAt..] is not [_, _, (byte)':', _, _, .. var rest] || text[..minuteAt].EndsWith("24:"u8))
        {
            return false;
        }

        fractionDigits = rest is not [(byte)'.' or (byte)',', .. var fraction] ? 0
            : fraction.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and var digits ? digits : fraction.Length;
        Span<byte> low = stackalloc byte[Vector256<byte>.Count];
        Span<byte> room = stackalloc byte[Vector256<byte>.Count];
        text.CopyTo(low);
        room[text.Length..].Fill(byte.MaxValue);
        "00:00"u8.CopyTo(low[minuteAt..]);
        ((ReadOnlySpan<byte>)[5, 9, 0, 5, 9]).CopyTo(room[minuteAt..]);
        for (var at = minuteAt + 6; at < minuteAt + 6 + fractionDigits; at++)
        {
            (low[at], room[at]) = ((byte)'0', 9);
        }

        (least, leeway) = (Vector256.Create<byte>(low), Vector256.Create<byte>(room));
        return true;
    }
}
