using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Reserves;

/// <summary>The columns of one minute's snapshot.</summary>
internal sealed class SnapshotColumns(int minute, bool reversible)
{
    public static readonly SnapshotColumns Minute5 = new(5, reversible: true);
    public static readonly SnapshotColumns Minute10 = new(10, reversible: true);
    public static readonly SnapshotColumns Minute30 = new(30, reversible: false);

    private readonly Column expected = Column.Number($"expected_mw_{minute}", $"Expected output at minute {minute}.");
    private readonly Column actual = Column.Number($"actual_mw_{minute}", $"Actual output at minute {minute}.");
    private readonly Column? reversed =
        reversible ? Column.Flag($"reversed_{minute}", $"The snapshot at minute {minute} fell in a reversal, and is discarded.") : null;

    public static IEnumerable<Column> All =>
        new[] { Minute5, Minute10, Minute30 }.SelectMany(each => new[] { each.expected, each.actual, each.reversed }).OfType<Column>();

    public static IEnumerable<Column> Reversals => [Minute5.reversed!, Minute10.reversed!];

    public static Cell[] CellsOf(Snapshot? at5, Snapshot? at10, Snapshot? at30) =>
        [.. Minute5.FiguresOf(at5), .. Minute10.FiguresOf(at10), .. Minute30.FiguresOf(at30), .. ReversalsOf(at5, at10)];

    public static Cell[] ReversalsOf(Snapshot? at5, Snapshot? at10) =>
        [new(Minute5.reversed!, at5?.Reversed), new(Minute10.reversed!, at10?.Reversed)];

    public Snapshot? ReadReversal(Row row) => reversed is not null && row.Flag(reversed) == true ? new(null, null, true) : null;

    public Snapshot? Read(Row row) =>
        new Snapshot(row.Mw(expected), row.Mw(actual), reversed is not null && row.Flag(reversed) == true) is var snapshot
        && snapshot is (null, null, false) ? null : snapshot;

    private Cell[] FiguresOf(Snapshot? snapshot) => [new(expected, snapshot?.ExpectedMw), new(actual, snapshot?.ActualMw)];
}
