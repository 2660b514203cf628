using System.Runtime.CompilerServices;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Reads the blocks of one part of a file. Its lines count from the part's start.</summary>
internal interface IPlainPart
{
    long Lines { get; set; }

    bool TryRead(Block block);
}

/// <summary>A struct, so that the loop over rows is compiled for it.</summary>
internal interface IPlainRow
{
    bool TryRead(Block block, RowCells row, int line);
}

/// <summary>Parts a block into rows of the header's width.</summary>
internal static class PlainLines
{
    /// <summary>
    /// Line feeds, returns and quotes are crossed off where they belong: at the end of a row, before that, and around a cell.
    /// If the block's counts then come to nought, none was anywhere else.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead<T>(Block block, PlainLayout layout, IPlainPart part, T reader) where T : struct, IPlainRow
    {
        if (block.Index(layout.Separator) is not var (cells, lines, returns, quotes))
        {
            return false;
        }

        var (bytes, ends, quoted, width, line) = (block.Bytes, block.Ends, quotes > 0, layout.Header.Names.Length, (int)part.Lines);
        part.Lines += lines;
        for (var first = 0; first < cells; lines--)
        {
            line++;
            if (bytes[ends[first + 1]] == '\n')
            {
                var alone = new Cell(ends[first] + 1, ends[first + 1] - ends[first] - 1);
                if (block.Text(alone) is not [] and var text && !Asides.IsFooter(text))
                {
                    return false;
                }

                returns -= alone.Length > 0 && bytes[ends[first + 1] - 1] == '\r' ? 1 : 0;
                first++;
                continue;
            }

            if (first + width > cells || bytes[ends[first + width]] != '\n')
            {
                return false;
            }

            var row = new RowCells(bytes, ends.AsSpan(first, width + 1), quoted);
            returns -= row.Returns;
            for (var position = 0; quoted && position < width; position++)
            {
                quotes -= row[position].Start == ends[first + position] + 1 ? 0 : 2;
            }

            if (!reader.TryRead(block, row, line))
            {
                return false;
            }

            first += width;
        }

        return (lines, returns, quotes) is (0, 0, 0);
    }

    /// <summary>The header again, or one of the annotations that InfluxDB puts over each of its tables.</summary>
    public static bool IsAside(Block block, RowCells row, Header header)
    {
        var same = 0;
        while (same < header.Names.Length && block.Text(row[same]).SequenceEqual(header.Names[same]))
        {
            same++;
        }

        return same == header.Names.Length || Asides.IsAnnotation(block.Text(row[0]));
    }
}

/// <summary>A row's cells, without the quotes around them or the return after the last.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly ref struct RowCells(byte[] bytes, ReadOnlySpan<int> ends, bool quoted)
{
    private readonly ReadOnlySpan<int> ends = ends;
    private readonly int end = ends[^1] - (bytes[ends[^1] - 1] == '\r' ? 1 : 0);

    public int Returns => ends[^1] - end;

    public Cell this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var start = ends[position] + 1;
            var length = Math.Min(ends[position + 1], end) - start;
            return quoted && length >= 2 && bytes[start] == '"' && bytes[start + length - 1] == '"'
                ? new(start + 1, length - 2)
                : new(start, length);
        }
    }
}
