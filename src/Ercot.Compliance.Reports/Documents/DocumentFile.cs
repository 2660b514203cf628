using System.Text;
using System.Text.Json;
using Ercot.Compliance.Domain.Serialization;
using Ercot.Compliance.Reports.Html;
using Ercot.Compliance.Reports.Pdf;
using Ercot.Compliance.Reports.Sheets;
using Ercot.Compliance.Reports.Terminal;

namespace Ercot.Compliance.Reports.Documents;

/// <summary>Picks the writer for a format. JSON is the domain's own model; every other format is its layout.</summary>
internal static class DocumentFile
{
    public static byte[] Render<T>(T model, Func<T, Document> layOut, Format format) => format switch
    {
        Format.Json => [.. JsonSerializer.SerializeToUtf8Bytes(model, Json.Output), (byte)'\n'],
        Format.Table => Utf8(writer => TextDocument.Write(writer, layOut(model))),
        Format.Csv => Utf8(writer => CsvTable.Write(writer, DocumentTables.AsOne(layOut(model)))),
        Format.Html => Utf8(writer => HtmlDocument.Write(writer, layOut(model))),
        Format.Pdf => new PdfFile(layOut(model)).Render(),
        Format.Xlsx => WorkbookFile.Render(layOut(model)),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };

    public static byte[] Utf8(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return Encoding.UTF8.GetBytes(writer.ToString());
    }
}
