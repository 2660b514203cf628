using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>Tells how a text is encoded, and decodes its lines.</summary>
internal static class Encodings
{
    /// <summary>Western words have few accented letters in a row; in Cyrillic and East Asian code pages every byte is like them.</summary>
    private const int ForeignRun = 4;

    private static readonly string Windows1252 =
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString([.. Enumerable.Range(0, 256).Select(value => (byte)value)]);

    /// <summary>UTF-16 or UTF-32, by its mark or by the zeros in its first letters; null for single bytes.</summary>
    public static Encoding? Wide(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>Reads UTF-8, and bytes that are not UTF-8 as Windows-1252. What looks like another code page becomes U+FFFD.</summary>
    public static int Decode(ReadOnlySpan<byte> bytes, Span<char> text, out bool legacy)
    {
        legacy = false;
        var length = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(bytes, text[length..], out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status == OperationStatus.Done)
            {
                return length;
            }

            legacy = true;
            bytes = bytes[read..];
            var run = bytes.IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var ascii ? ascii : bytes.Length;
            foreach (var value in bytes[..run])
            {
                text[length++] = run >= ForeignRun || char.IsControl(Windows1252[value]) ? '\uFFFD' : Windows1252[value];
            }

            bytes = bytes[run..];
        }
    }
}
