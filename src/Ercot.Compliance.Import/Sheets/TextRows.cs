using System.Text;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>
/// Rows of separated text. CSV libraries let a stray quote run on to the next quote, however many rows lie between,
/// so this one reads line by line and doubts every cell that crosses a line end.
/// </summary>
internal sealed class TextRows : RowSource
{
    private const string Separators = ",;\t|";

    private readonly LineReader lines;
    private readonly byte[] head;
    private readonly char separator;
    private readonly bool transcoded;
    private char[] quoted = new char[256];
    private int previousWidth;
    private long rowOffset;
    private FileStream? file;

    private TextRows(Stream utf8, byte[] head, char separator, bool transcoded = false) =>
        (lines, this.head, this.separator, this.transcoded) = (new(utf8), head, separator, transcoded);

    public override char? Separator => separator;

    public int FirstLegacyLine => lines.FirstLegacyLine;

    public bool LineEnded => lines.LineEnded;

    /// <summary>Where the next row starts among the file's bytes; null when the text is not those very bytes.</summary>
    public long? Offset => transcoded ? null : Held ? rowOffset : lines.Offset;

    /// <summary>The lines read so far.</summary>
    public int Lines => Held ? Cells.Line - 1 : lines.Line;

    /// <summary>The separator is the one under which the header is best recognised, so Excel's <c>sep=</c> line is only a hint.</summary>
    public static TextRows Open(Inflow bytes, Func<RowSource, int> rate)
    {
        var wide = Encodings.Wide(bytes.Head.Span);
        var head = wide is null ? bytes.Head.ToArray() : Encoding.Convert(wide, Encoding.UTF8, bytes.Head.ToArray());
        if (!bytes.HeadIsAll && head.AsSpan().LastIndexOfAny("\r\n"u8) is > 0 and var lastEnd)
        {
            head = head[..lastEnd];
        }

        var opening = Encoding.UTF8.GetString(head.AsSpan(0, Math.Min(head.Length, 12))).TrimStart('\uFEFF', '"');
        var declared = opening.Length > 4 && opening.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) ? opening[4..5] : "";
        var separator = (declared + Separators)
            .Where(candidate => candidate == ',' || (char.IsAscii(candidate) && head.AsSpan().Contains((byte)candidate)))
            .MaxBy(candidate => rate(new TextRows(new MemoryStream(head), head, candidate)));
        return new(wide is null ? bytes : Encoding.CreateTranscodingStream(bytes, wide, Encoding.UTF8, true), head, separator, wide is not null)
        {
            file = wide is null && !bytes.HeadIsAll ? bytes.Seekable as FileStream : null,
        };
    }

    public override RowSource Preview() => new TextRows(new MemoryStream(head), head, separator);

    public override IEnumerable<RowSource> Glimpses()
    {
        const int places = 64;
        for (var place = 1; file is not null && place <= places; place++)
        {
            var window = new byte[1 << 15];
            var count = RandomAccess.Read(file.SafeFileHandle, window, Math.Max(0, file.Length - window.Length) * place / places);
            var start = window.AsSpan(0, count).IndexOf((byte)'\n') + 1;
            yield return new TextRows(new MemoryStream(window, start, start > 0 ? count - start : 0), head, separator);
        }
    }

    protected override bool Fill()
    {
        rowOffset = lines.Offset;
        if (!lines.TryRead(out var rest))
        {
            return false;
        }

        previousWidth = Cells.AllEmptyFrom(0) ? previousWidth : Cells.Count;
        Cells.Start(lines.Line);
        while (true)
        {
            if (rest is not ['"' or ' ', ..] || !TryAddQuoted(ref rest))
            {
                var length = rest.IndexOf(separator) is >= 0 and var next ? next : rest.Length;
                Cells.Add(rest[..length]);
                rest = rest[length..];
            }

            if (rest.IsEmpty)
            {
                return true;
            }

            rest = rest[1..];
        }
    }

    /// <summary>False when the quotes do not enclose the whole cell, and so are part of its text.</summary>
    private bool TryAddQuoted(ref ReadOnlySpan<char> line)
    {
        if (line.TrimStart(' ') is not ['"', .. var rest])
        {
            return false;
        }

        var (length, breaks) = (0, 0);
        while (true)
        {
            var quote = rest.IndexOf('"');
            Append(quote < 0 ? rest : rest[..quote], ref length);
            if (quote < 0)
            {
                Append("\n", ref length);
                if (++breaks >= Limits.LinesInCell || length > Limits.LineBytes || !lines.TryRead(out rest))
                {
                    throw StrayQuote();
                }
            }
            else if (rest[(quote + 1)..] is ['"', .. var afterPair])
            {
                Append("\"", ref length);
                rest = afterPair;
            }
            else
            {
                rest = rest[(quote + 1)..];
                rest = separator == ' ' ? rest : rest.TrimStart(' ');
                break;
            }
        }

        var closed = rest.IsEmpty || rest[0] == separator;
        if (breaks > 0 && (!closed || HoldsRows(quoted.AsSpan(0, length), breaks)))
        {
            throw StrayQuote();
        }

        if (closed)
        {
            Cells.Add(quoted.AsSpan(0, length));
            line = rest;
        }

        return closed;
    }

    /// <summary>Rows between two stray quotes show by having just a row's worth of separators on each line, or a cell that is a date.</summary>
    private bool HoldsRows(ReadOnlySpan<char> cell, int breaks)
    {
        if (previousWidth > 2 && cell.Count(separator) == breaks * (previousWidth - 1))
        {
            return true;
        }

        return cell.ToString().Split('\n').Skip(1).Select(line => line.Split(separator, StringSplitOptions.TrimEntries)).Any(
            parts => parts.Length > 2 && parts.Any(part => part.Contains('@') || Stamps.Parse(part, null, out _) != StampProblem.Malformed));
    }

    private void Append(ReadOnlySpan<char> part, ref int length)
    {
        if (length + part.Length > quoted.Length)
        {
            Array.Resize(ref quoted, 2 * (length + part.Length));
        }

        part.CopyTo(quoted.AsSpan(length));
        length += part.Length;
    }

    private UnreadableException StrayQuote() => new(
        Cells.Line, $"A quote (\") opens cell {Cells.Count + 1} and is not closed before the next row. Close it, or write it twice inside quotes.");
}
