using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>A file of a format that is not read. Like any that is no table, it is refused when named and skipped in a folder.</summary>
internal sealed class OtherFormat(string what) : RowSource
{
    /// <summary>Null unless the first bytes are those of a spreadsheet that is not xlsx.</summary>
    public static OtherFormat? Of(ReadOnlySpan<byte> head) => head switch
    {
        [0xD0, 0xCF, 0x11, 0xE0, ..] when head.IndexOf("E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0"u8) >= 0 =>
            new("an Office file with a password"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, _, 0, ..] => new("an old .xls workbook, or another file of Office before 2007"),
        [(byte)'P', (byte)'K', ..] when head.IndexOf("mimetypeapplication/vnd.oasis.opendocument.spreadsheet"u8) is > 0 and < 64 =>
            new("an OpenDocument spreadsheet (.ods)"),
        _ when head.TrimStart("\uFEFF \t\r\n"u8) is [(byte)'<', ..] && HasRows(head) => new("a web page or XML, which some programs name .xls"),
        _ => null,
    };

    protected override bool Fill() => throw new UnreadableException(0, $"It is {what}, and is not read. Save its tables as plain xlsx or CSV.");

    private static bool HasRows(ReadOnlySpan<byte> head) =>
        head.IndexOf("</tr>"u8) > 0 || head.IndexOf("</TR>"u8) > 0 || head.IndexOf("</Row>"u8) > 0;
}
