namespace Ercot.Compliance.Import.Sheets;

/// <summary>A text file or worksheet that may hold a table.</summary>
/// <param name="Named">The user named it, so it must be a table; a member of a folder, zip or workbook need not be.</param>
/// <param name="Sha256">Of its bytes, once they have all been read.</param>
internal sealed record Sheet(string Name, bool Named, RowSource Rows, Func<string> Sha256)
{
    /// <summary>The file on disk, when the sheet is nothing but its bytes.</summary>
    public FileStream? File { get; init; }
}
