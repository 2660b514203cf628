using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>Splits bytes into decoded lines at LF, CR or CRLF.</summary>
internal sealed class LineReader(Stream stream)
{
    private byte[] bytes = new byte[1 << 16];
    private char[] text = new char[1024];
    private int start;
    private int end;
    private bool ended;

    /// <summary>The number of the line last read.</summary>
    public int Line { get; private set; }

    /// <summary>Where in the stream the next line starts.</summary>
    public long Offset { get; private set; }

    /// <summary>The first line that was not UTF-8, or 0.</summary>
    public int FirstLegacyLine { get; private set; }

    /// <summary>False when the line last read ran to the end of the stream.</summary>
    public bool LineEnded { get; private set; }

    public bool TryRead(out ReadOnlySpan<char> line)
    {
        var length = FindEnd();
        var rest = bytes.AsSpan(start, end - start);
        if (rest.IsEmpty)
        {
            line = default;
            return false;
        }

        Line = Line < int.MaxValue - 1 ? Line + 1 : throw new UnreadableException(Line, "The file has too many lines. Split it.");
        if (length > text.Length)
        {
            text = new char[2 * length];
        }

        line = text.AsSpan(0, Encodings.Decode(rest[..length], text, out var legacy));
        line = Line == 1 ? line.TrimStart('\uFEFF') : line;
        FirstLegacyLine = legacy && FirstLegacyLine == 0 ? Line : FirstLegacyLine;
        var taken = length + rest[length..] switch { [] => 0, [(byte)'\r', (byte)'\n', ..] => 2, _ => 1 };
        LineEnded = taken > length;
        start += taken;
        Offset += taken;
        return true;
    }

    private int FindEnd()
    {
        while (true)
        {
            var rest = bytes.AsSpan(start, end - start);
            var stop = rest.IndexOfAny((byte)'\n', (byte)'\r', (byte)0);
            if (stop >= 0 && rest[stop] == 0)
            {
                throw new UnreadableException(Line + 1, "Expected text, and found a NUL byte. Save the file as CSV or xlsx.");
            }

            var length = stop < 0 ? rest.Length : stop;
            if (length > Limits.LineBytes)
            {
                throw new UnreadableException(Line + 1, $"Expected a line of at most {Limits.LineBytes:N0} bytes.");
            }

            // A CR is not a whole line end until the byte after it is known.
            if (ended || length + 1 < rest.Length)
            {
                return length;
            }

            Refill();
        }
    }

    private void Refill()
    {
        var rest = bytes.AsSpan(start, end - start);
        bytes = rest.Length == bytes.Length ? new byte[2 * bytes.Length] : bytes;
        rest.CopyTo(bytes);
        var count = stream.Read(bytes.AsSpan(rest.Length));
        (start, end, ended) = (0, rest.Length + count, count == 0);
    }
}
