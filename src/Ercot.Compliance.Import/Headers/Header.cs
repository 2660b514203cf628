using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Headers;

/// <summary>A row taken as one table's header: where each column is, and how well the row fits.</summary>
internal sealed class Header
{
    private readonly int[] positions = new int[Column.Slots];
    private readonly string[] keys;
    private readonly List<Column> mapped = [];
    private readonly List<(Column Column, int Position)> slips = [];

    public Header(TableLayout table, int line, string[] names, string[] keys, IReadOnlyDictionary<string, string> keyMap)
    {
        (Table, Line, Names, this.keys) = (table, line, names, keys);
        Array.Fill(positions, -1);
        mapped.AddRange(table.Columns.Where(column => !table.Published && keyMap.TryGetValue(column.Key, out var theirs) && Take(column, theirs)));
        foreach (var column in table.Columns.Where(column => !Has(column)))
        {
            _ = Take(column, column.Key) || column.Aliases.Any(alias => Take(column, alias)) || TakeBest(column);
        }

        slips.AddRange(
            from column in table.Columns
            where !Has(column) && !table.Published
            from position in Unused().Where(position => Spelling.IsSlip(keys[position], column.Key)).Take(1)
            select (column, position));
        Fit = table.Columns.Count(Has) + slips.Count;
    }

    public TableLayout Table { get; }

    public int Line { get; }

    public string[] Names { get; }

    /// <summary>The rows above it.</summary>
    public IReadOnlyList<string[]> Titles { get; init; } = [];

    /// <summary>How many of the table's columns the row has, mistyped ones included.</summary>
    public int Fit { get; }

    public IReadOnlyList<Column> Mapped => mapped;

    public List<string> Ignored => [.. Unused().Select(position => Names[position])];

    public bool Complete => !Missing(Has).Any();

    /// <summary>Whether this is surely meant as the table: whole but for slips, or short of one column and mostly ours.</summary>
    /// <remarks>ERCOT's reports share so many columns that a near miss of one is most likely another.</remarks>
    public bool Near => !Table.Published && Missing(column => Has(column) || slips.Exists(slip => slip.Column == column)).Count() switch
    {
        0 => Fit >= 2,
        1 => Fit >= 3 && 2 * Fit > keys.Count(key => key != ""),
        _ => false,
    };

    /// <summary>The column's position, or -1.</summary>
    public int this[Column column] => positions[column.Slot];

    public bool Has(Column column) => this[column] >= 0;

    /// <summary>Lets one column stand for each of many in turn, as the value of a wide export does.</summary>
    public void Point(Column column, int position) => positions[column.Slot] = position;

    public string DescribeMissing() => $"The nearest table is {Table.Name}, for which the header lacks {Say.List(Missing(Has))}.";

    public bool LacksOnly(Column column) => Missing(Has).SequenceEqual([column.Name]);

    /// <summary>Reasons not to trust a complete header: a column that it has twice, or one that it has only mistyped.</summary>
    public IEnumerable<(string Column, Message Problem)> Doubts() =>
        Table.Columns.Where(column => Has(column) && keys.Count(key => key == keys[this[column]]) > 1)
            .Select(column => (column.Name, new Message("The header has this column twice. Remove or rename one.")))
            .Concat(slips.Select(slip => (
                Spelling.Shown(Names[slip.Position]),
                new Message($"This looks like {slip.Column.Name}.", Remedy.MapMistypedColumn, slip.Column.Name))));

    private IEnumerable<string> Missing(Func<Column, bool> present) =>
        Table.Columns.Where(column => column.Required && !present(column)).Select(column => column.Name).Concat(
            Table.Marks.Count == 0 || Table.Marks.Any(present) ? [] : [$"a column such as {Table.Marks[0].Name}"]);

    private IEnumerable<int> Unused() => Enumerable.Range(0, keys.Length).Where(position => keys[position] != "" && !positions.Contains(position));

    private bool TakeBest(Column column) => column.Rate is { } rate
        && Unused().Select(position => (Key: keys[position], Fit: rate(Names[position])))
            .Append((Key: "", Fit: 0)).MaxBy(name => name.Fit) is { Fit: > 0 } best
        && Take(column, best.Key);

    private bool Take(Column column, string key)
    {
        var position = key == "" ? -1 : Array.IndexOf(keys, key);
        positions[column.Slot] = position < 0 || positions.Contains(position) ? -1 : position;
        return Has(column);
    }
}
