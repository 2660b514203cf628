using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Whole lines of a file, and where their cells end.</summary>
internal sealed class Block(int capacity)
{
    private const int Stride = 64;

    /// <summary>Room for a last line end, and for vectors that start in the last cell.</summary>
    private const int Slack = 2 * Stride;

    private readonly char[] wide = new char[256];

    public byte[] Bytes { get; } = new byte[capacity + Slack];

    /// <summary>-1, then the position of each separator and line feed. Cell <c>n</c> lies between entries <c>n</c> and <c>n + 1</c>.</summary>
    public int[] Ends { get; } = new int[capacity + Slack];

    public int Length { get; private set; }

    /// <summary>Returns the bytes taken from the file: 0 when not even one line fits.</summary>
    public int Load(SafeFileHandle file, long at, long end)
    {
        var count = RandomAccess.Read(file, Bytes.AsSpan(0, (int)Math.Min(capacity, end - at)), at);
        Length = count = at + count == end ? count : Bytes.AsSpan(0, count).LastIndexOf((byte)'\n') + 1;
        if (count > 0 && Bytes[count - 1] != '\n')
        {
            Bytes[Length++] = (byte)'\n';
        }

        Bytes.AsSpan(Length, Stride).Fill((byte)'x');
        return count;
    }

    /// <summary>Fills <see cref="Ends"/>, 64 bytes at a step. Null when there is a NUL or a byte beyond ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Cells, int Lines, int Returns, int Quotes)? Index(byte separator)
    {
        var (bytes, ends, length) = (Bytes, Ends, Length);
        var (cells, lines, returns, quotes) = (0, 0, 0, 0);
        var least = Vector256.Create(sbyte.MaxValue);
        ends[0] = -1;
        for (var at = 0; at < length; at += Stride)
        {
            var step = new ReadOnlySpan<byte>(bytes, at, Stride);
            var low = Vector256.Create(step);
            var high = Vector256.Create(step[(Stride / 2)..]);
            least = Vector256.Min(least, Vector256.Min(low.AsSByte(), high.AsSByte()));
            var feeds = Find(low, high, (byte)'\n');
            var found = feeds | Find(low, high, separator);
            lines += BitOperations.PopCount(feeds);
            returns += BitOperations.PopCount(Find(low, high, (byte)'\r'));
            quotes += BitOperations.PopCount(Find(low, high, (byte)'"'));
            var next = cells + 1;
            cells += BitOperations.PopCount(found);

            // Eight are written whether or not there are eight, since a branch on each would be mispredicted; the surplus is overwritten.
            do
            {
                var slots = ends.AsSpan(next, 8);
                slots[0] = at + Take(ref found);
                slots[1] = at + Take(ref found);
                slots[2] = at + Take(ref found);
                slots[3] = at + Take(ref found);
                slots[4] = at + Take(ref found);
                slots[5] = at + Take(ref found);
                slots[6] = at + Take(ref found);
                slots[7] = at + Take(ref found);
                next += 8;
            }
            while (found != 0);
        }

        return Vector256.GreaterThanAll(least, Vector256<sbyte>.Zero) ? (cells, lines, returns, quotes) : null;
    }

    /// <summary>A cell as the forgiving reader sees it, for its parsers. One too long to be any value comes back as a lone quote.</summary>
    public ReadOnlySpan<char> Text(Cell cell) =>
        cell.Length > wide.Length ? "\"" : wide.AsSpan(0, Encoding.ASCII.GetChars(Bytes.AsSpan(cell.Start, cell.Length), wide)).Trim();

    /// <summary>The cell's first 32 bytes and whatever follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<byte> Vector(Cell cell) => Vector256.Create(new ReadOnlySpan<byte>(Bytes, cell.Start, Vector256<byte>.Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Find(Vector256<byte> low, Vector256<byte> high, byte value) =>
        Vector256.Equals(low, Vector256.Create(value)).ExtractMostSignificantBits()
        | ((ulong)Vector256.Equals(high, Vector256.Create(value)).ExtractMostSignificantBits() << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Take(ref ulong bits)
    {
        var lowest = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return lowest;
    }
}

internal readonly record struct Cell(int Start, int Length);
