using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Microsoft.VisualBasic.FileIO;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace Ercot.Compliance.Reports.Tests.Samples;

/// <summary>Reads rendered files with code other than that which wrote them.</summary>
internal static partial class ReadBack
{
    public static string Utf8(this byte[] file) => Encoding.UTF8.GetString(file);

    public static XLWorkbook Workbook(this byte[] file) => new(new MemoryStream(file));

    public static List<string> Pages(this byte[] file)
    {
        using var pdf = PdfDocument.Open(file);
        return [.. pdf.GetPages().Select(page => Space().Replace(ContentOrderTextExtractor.GetText(page), " "))];
    }

    /// <summary>Fails on a row with more or fewer fields than the header.</summary>
    public static List<Dictionary<string, string>> Csv(this byte[] file)
    {
        using var parser = new TextFieldParser(new MemoryStream(file)) { Delimiters = [","], TrimWhiteSpace = false };
        var header = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } fields)
        {
            Assert.Equal(header.Length, fields.Length);
            rows.Add(header.Zip(fields).ToDictionary());
        }

        return rows;
    }

    /// <summary>What a reader sees, with one space between words.</summary>
    public static string Words(this byte[] file, Format format) => Space().Replace(
        format switch
        {
            Format.Pdf => string.Join(' ', file.Pages()),
            Format.Html => WebUtility.HtmlDecode(Tag().Replace(file.Utf8(), " ")),
            Format.Csv => string.Join(' ', file.Csv().SelectMany(row => row.Values)),
            Format.Xlsx =>
                string.Join(' ', file.Workbook().Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetFormattedString())),
            _ => file.Utf8(),
        },
        " ");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
