using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Reads MW as whole microwatts, exactly as the forgiving reader rounds them.</summary>
internal sealed class PlainPower(char? knownMark)
{
    public const long Unknown = long.MinValue;
    public const long Bad = long.MinValue + 1;

    private const int Places = 12;
    private const int WholeDigits = 6;
    private const int ExactDigits = 28;
    private const ulong EachByte = 0x0101_0101_0101_0101;

    private readonly byte mark = (byte)(knownMark ?? '.');

    /// <summary>The worth of the last digit, by how many follow the mark.</summary>
    private static ReadOnlySpan<long> LastDigitWorth =>
    [
        1_000_000_000_000, 100_000_000_000, 10_000_000_000, 1_000_000_000, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1,
    ];

    /// <summary>A number of up to eight bytes after its sign is read as one machine word, with no branch on its shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Read(Block block, Cell cell)
    {
        var minus = block.Bytes[cell.Start] == '-' ? 1 : 0;
        var length = cell.Length - minus;
        if ((uint)(length - 1) >= sizeof(ulong))
        {
            return ReadLong(block, cell);
        }

        // Digits become 0 to 9, and move up so that the last is in the top byte with zeros leading.
        var word = BinaryPrimitives.ReadUInt64LittleEndian(block.Bytes.AsSpan(cell.Start + minus, sizeof(ulong)));
        word = (word ^ (EachByte * '0')) << (64 - (8 * length));

        // The mark's byte is closed up. All bytes are ASCII, so no sum carries into its neighbour.
        var marks = ~((word ^ (EachByte * (ulong)(mark ^ '0'))) + (EachByte * 0x7F)) & (EachByte * 0x80);
        var hasMark = marks != 0 ? 1 : 0;
        var throughMark = (marks ^ (marks - 1)) & (ulong)-hasMark;
        var places = ((63 - BitOperations.TrailingZeroCount(marks)) >> 3) & -hasMark;
        word = ((word << 8) & throughMark) | (word & ~throughMark);
        var digits = length - hasMark;
        if (((word + (EachByte * 0x76)) & (EachByte * 0x80)) != 0 || digits == 0 || digits - places > WholeDigits)
        {
            return ReadLong(block, cell);
        }

        word = ((word * 10) + (word >> 8)) & 0x00FF_00FF_00FF_00FF;
        word = ((word * 100) + (word >> 16)) & 0x0000_FFFF_0000_FFFF;
        word = ((word * 10_000) + (word >> 32)) & 0xFFFF_FFFF;
        return (((long)word * LastDigitWorth[places]) ^ -minus) + minus;
    }

    /// <summary>Numbers with the noise of binary fractions, such as 4.19999980926514.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private long ReadLong(Block block, Cell cell)
    {
        var text = block.Bytes.AsSpan(cell.Start, cell.Length);
        var negative = text is [(byte)'-', ..];
        var (value, at) = (0L, negative ? 1 : 0);
        var start = at;
        for (; at < text.Length && at - start < WholeDigits && char.IsAsciiDigit((char)text[at]); at++)
        {
            value = (value * 10) + (text[at] - '0');
        }

        var fraction = text[Math.Min(at + 1, text.Length)..];
        if (fraction.IsEmpty || text[at] != mark || text.Length > ExactDigits || fraction.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
        {
            return ReadWritten(block.Text(cell));
        }

        var places = Math.Min(fraction.Length, Places);
        foreach (var digit in fraction[..places])
        {
            value = (value * 10) + (digit - '0');
        }

        value = (value * LastDigitWorth[places]) + (fraction.Length > Places && fraction[Places] >= '5' ? 1 : 0);
        return negative ? -value : value;
    }

    // While the table's mark is unknown, a comma could be either one.
    private long ReadWritten(ReadOnlySpan<char> text) =>
        Words.MarksBadSample(text) ? Bad
        : (knownMark is not null || !text.Contains(',')) && Numbers.TryParse(text, (char)mark, out var mw) && Math.Abs(mw) <= Limits.Mw
            ? Sample.ToMicrowatts(mw)
            : Unknown;
}
