using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>
/// Finds each row's Resource. Whether a file is sorted by Resource or by time, the name that followed the last one before
/// nearly always follows it again, and one vector comparison confirms it.
/// </summary>
internal sealed class PlainNames(Func<string, SampleSink> sinkFor)
{
    private readonly Dictionary<string, Known>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, Known>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    private Known? last;

    /// <summary>By each name's first spelling.</summary>
    public IEnumerable<(string Name, SampleSink Sink, int FirstLine)> Sinks =>
        known.Dictionary.Select(pair => (pair.Key, pair.Value.Sink, pair.Value.FirstLine));

    /// <summary>Null for a name that the forgiving reader should judge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SampleSink? Find(Block block, Cell cell, int line)
    {
        if (last?.Next is not { } next || next.Length != cell.Length
            || (~Vector256.Equals(block.Vector(cell), next.Bytes).ExtractMostSignificantBits() & next.Mask) != 0)
        {
            return LookUp(block, cell, line);
        }

        last = next;
        return next.Sink;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SampleSink? LookUp(Block block, Cell cell, int line)
    {
        var name = block.Text(cell);
        if (!known.TryGetValue(name, out var found))
        {
            if (name.Length is 0 or > Limits.NameLength || name.ContainsAnyExceptInRange(' ', '~') || name.Contains('"'))
            {
                return null;
            }

            known[name] = found = new(sinkFor(name.ToString()), line);
        }

        found.Length = cell.Length <= Vector256<byte>.Count ? cell.Length : -1;
        (found.Bytes, found.Mask) = (block.Vector(cell), (uint)((1L << cell.Length) - 1));
        last?.Next = found;
        last = found;
        return found.Sink;
    }

    private sealed class Known(SampleSink sink, int firstLine)
    {
        public int FirstLine { get; } = firstLine;

        public SampleSink Sink { get; } = sink;

        public Vector256<byte> Bytes { get; set; }

        public uint Mask { get; set; }

        public int Length { get; set; }

        public Known? Next { get; set; }
    }
}
