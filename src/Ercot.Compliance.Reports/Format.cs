using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Reports;

internal enum Format
{
    /// <summary>Text for a terminal.</summary>
    Table,
    Json,
    Csv,
    Html,
    Pdf,
    Xlsx,
}

internal static class Formats
{
    /// <summary>Without the dot.</summary>
    public static string Extension(this Format format) => format == Format.Table ? "txt" : format.Name();

    public static string MediaType(this Format format) => format switch
    {
        Format.Table => "text/plain; charset=utf-8",
        Format.Json => "application/json",
        Format.Csv => "text/csv; charset=utf-8",
        Format.Html => "text/html; charset=utf-8",
        Format.Pdf => "application/pdf",
        Format.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };
}
