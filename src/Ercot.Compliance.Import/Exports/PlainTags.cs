using System.Runtime.CompilerServices;
using Ercot.Compliance.Import.Scanning;

namespace Ercot.Compliance.Import.Exports;

/// <summary>Finds the tag of a long file's row. The tag that followed the last one before nearly always follows it again.</summary>
internal sealed class PlainTags(Channels channels, Lane lane)
{
    private readonly Dictionary<string, Known>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, Known>().GetAlternateLookup<ReadOnlySpan<char>>();

    private Known? last;

    /// <summary>Null for a row that the forgiving reader should judge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Route? Find(Block block, RowCells row)
    {
        var cell = row[lane.Tags[0]];
        last = last?.Next is { } next && block.Bytes.AsSpan(cell.Start, cell.Length).SequenceEqual(next.Bytes) ? next : LookUp(block, cell);
        return last is null ? null : last.Route.Channels.Length > 0 || lane.Tags.Length == 1 ? last.Route : FindElsewhere(block, row);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Known? LookUp(Block block, Cell cell)
    {
        var name = block.Text(cell);
        if (!known.TryGetValue(name, out var found))
        {
            if (name.Contains('"') || channels.Find(lane, name, []) is not { Problem: null } route)
            {
                return null;
            }

            known[name] = found = new(block.Bytes[cell.Start..(cell.Start + cell.Length)], route);
        }

        last?.Next = found;
        return found;
    }

    private Route? FindElsewhere(Block block, RowCells row)
    {
        for (var index = 1; index < lane.Tags.Length; index++)
        {
            var name = block.Text(row[lane.Tags[index]]);
            if (name.Contains('"'))
            {
                return null;
            }

            if (channels.Find(lane, name, [], isLikeliest: false) is var route && !route.IsUnknown)
            {
                return route.Problem is null ? route : null;
            }
        }

        return last!.Route;
    }

    private sealed record Known(byte[] Bytes, Route Route)
    {
        public Known? Next { get; set; }
    }
}
