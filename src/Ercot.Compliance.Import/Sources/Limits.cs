namespace Ercot.Compliance.Import.Sources;

/// <summary>Bounds on input, each well above real use. docs/files.md lists them.</summary>
internal static class Limits
{
    public const int LineBytes = 1 << 20;
    public const int Columns = 4096;
    public const int LinesInCell = 100;
    public const int RowsAboveHeader = 50;
    public const int ArchiveDepth = 4;
    public const int ArchiveMembers = 100_000;
    public const long UnpackedBytes = 64L << 30;
    public const long WorkbookBytes = 2L << 30;
    public const int RowGroupCells = 100_000_000;
    public const int JsonBytes = 256 << 20;

    /// <summary>Tables shrink some 5 to 50 times. Past the first <see cref="FreelyUnpackedBytes"/>, this ratio marks a bomb.</summary>
    public const int PackingRatio = 250;
    public const long FreelyUnpackedBytes = 128L << 20;

    public const int NameLength = 100;
    public const int TagLength = 300;
    public const int NoteLength = 2000;
    public const int Mw = 1_000_000;
    public const int Days = 36_500;
    public const int FirstYear = 1990;
    public const int LastYear = 2100;

    public const int DeploymentDays = 14;
}
