using System.Security;
using System.Text;

namespace Ercot.Compliance.Import.Tests.Fixtures;

/// <summary>Writes an xlsx file with typed cells. A text that starts with # is an error cell.</summary>
internal static class Workbook
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params (string Name, object?[][] Rows)[] sheets) => Packing.Zip(Parts(sheets));

    public static (string Name, byte[] Bytes)[] Parts(params (string Name, object?[][] Rows)[] sheets) =>
    [
        ("xl/workbook.xml", Utf8(
            $"<workbook {Main} xmlns:r='{Relationships}'><sheets>"
            + string.Concat(sheets.Select((sheet, index) => $"<sheet name='{sheet.Name}' sheetId='{index + 1}' r:id='s{index}'/>"))
            + "</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", Utf8(
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(sheets.Select((_, index) => $"<Relationship Id='s{index}' Type='{Relationships}/worksheet' Target='s{index}.xml'/>"))
            + $"<Relationship Id='styles' Type='{Relationships}/styles' Target='styles.xml'/></Relationships>")),
        ("xl/styles.xml", Utf8(
            $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/><xf numFmtId='46'/></cellXfs></styleSheet>")),
        .. sheets.Select((sheet, index) => ($"xl/s{index}.xml", Utf8(
            $"<worksheet {Main}><sheetData>{string.Concat(sheet.Rows.Select(Row))}</sheetData></worksheet>"))),
    ];

    /// <summary>The parts with some text replaced, in their names and in their contents.</summary>
    public static (string Name, byte[] Bytes)[] With(this (string Name, byte[] Bytes)[] parts, string old, string text) =>
        [.. parts.Select(part => (part.Name.Replace(old, text), Utf8(Encoding.UTF8.GetString(part.Bytes).Replace(old, text))))];

    private static string Row(object?[] cells, int index) =>
        $"<row r='{index + 1}'>{string.Concat(cells.Select((cell, column) => Cell($"{(char)('A' + column)}{index + 1}", cell)))}</row>";

    private static string Cell(string place, object? value) => value switch
    {
        null => "",
        RawCell raw => $"<c r='{place}' {raw.Attributes}>{raw.Content}</c>",
        string and ['#', ..] => $"<c r='{place}' t='e'><v>{value}</v></c>",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        bool flag => $"<c r='{place}' t='b'><v>{(flag ? 1 : 0)}</v></c>",
        DateTime time => $"<c r='{place}' s='1'><v>{time.ToOADate()}</v></c>",
        TimeOnly time => $"<c r='{place}' s='2'><v>{time.ToTimeSpan().TotalDays}</v></c>",
        TimeSpan span => $"<c r='{place}' s='3'><v>{span.TotalDays}</v></c>",
        _ => $"<c r='{place}'><v>{value}</v></c>",
    };
}

internal sealed record RawCell(string Attributes, string Content);
