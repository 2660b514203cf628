using System.Numerics;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Regulation;

/// <summary>
/// An immutable set of hours, one bit each, so that ten years take 11 kB and any day, week or month is a quick count.
/// Bit <c>i</c> of byte <c>n</c> is hour number <c>8 × (FirstByte + n) + i</c>. Neither end holds a zero byte.
/// </summary>
internal sealed record HourSet(int FirstByte, byte[] Bits)
{
    public static HourSet Empty { get; } = new(0, []);

    public bool Contains(OperatingHour hour) => (ByteAt(hour.Number >> 3) & Bit(hour)) != 0;

    public OperatingHour? First() => Bits.Length == 0 ? null : new((FirstByte * 8) + BitOperations.TrailingZeroCount(Bits[0]));

    public OperatingHour? Last() => Bits.Length == 0 ? null : new(((FirstByte + Bits.Length - 1) * 8) + BitOperations.Log2(Bits[^1]));

    /// <summary>The hours that start inside the span, in order.</summary>
    public IEnumerable<OperatingHour> In(Interval span)
    {
        var (from, until) = Numbers(span);
        for (var number = from; number < until; number++)
        {
            if (Contains(new(number)))
            {
                yield return new(number);
            }
        }
    }

    public int Count(Interval span)
    {
        var (from, until) = Numbers(span);
        return Count(from, until);
    }

    /// <summary>By hour numbers, the second itself outside.</summary>
    public int Count(int from, int until)
    {
        (from, until) = (Math.Max(from - (FirstByte * 8), 0), Math.Min(until - (FirstByte * 8), Bits.Length * 8));
        if (from >= until)
        {
            return 0;
        }

        // Every byte that the range touches, eight at a time, less the bits before it and after it.
        ReadOnlySpan<byte> bytes = Bits.AsSpan((from >> 3)..(((until - 1) >> 3) + 1));
        var count = -BitOperations.PopCount(bytes[0] & ((1u << (from & 7)) - 1)) - BitOperations.PopCount((uint)bytes[^1] >> (((until - 1) & 7) + 1));
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            count += BitOperations.PopCount(BitConverter.ToUInt64(bytes));
        }

        foreach (var bits in bytes)
        {
            count += BitOperations.PopCount(bits);
        }

        return count;
    }

    public HourSet With(IReadOnlyCollection<OperatingHour> added, IReadOnlyCollection<OperatingHour> removed)
    {
        if (added.Count == 0 && !removed.Any(Contains))
        {
            return this;
        }

        var (first, last) = Bits.Length == 0 ? (int.MaxValue, int.MinValue) : (FirstByte, FirstByte + Bits.Length - 1);
        foreach (var hour in added)
        {
            (first, last) = (Math.Min(first, hour.Number >> 3), Math.Max(last, hour.Number >> 3));
        }

        var bits = new byte[last - first + 1];
        Bits.CopyTo(bits, Bits.Length == 0 ? 0 : FirstByte - first);
        foreach (var hour in added)
        {
            bits[(hour.Number >> 3) - first] |= Bit(hour);
        }

        foreach (var hour in removed.Where(hour => hour.Number >> 3 >= first && hour.Number >> 3 <= last))
        {
            bits[(hour.Number >> 3) - first] &= (byte)~Bit(hour);
        }

        var start = bits.AsSpan().IndexOfAnyExcept((byte)0);
        var end = bits.AsSpan().LastIndexOfAnyExcept((byte)0) + 1;
        return start < 0 ? Empty : new(first + start, end - start == bits.Length ? bits : bits[start..end]);
    }

    public bool Equals(HourSet? other) => other is not null && FirstByte == other.FirstByte && Bits.AsSpan().SequenceEqual(other.Bits);

    public override int GetHashCode() => HashCode.Combine(FirstByte, Bits.Length);

    private static byte Bit(OperatingHour hour) => (byte)(1 << (hour.Number & 7));

    private int ByteAt(int index) => (uint)(index - FirstByte) < (uint)Bits.Length ? Bits[index - FirstByte] : 0;

    private (int From, int Until) Numbers(Interval span) => (
        Math.Max(FirstByte * 8, span.HasStart ? OperatingHour.AtOrAfter(span.Start).Number : int.MinValue),
        Math.Min((FirstByte + Bits.Length) * 8, span.HasEnd ? OperatingHour.AtOrAfter(span.End).Number : int.MaxValue));
}
