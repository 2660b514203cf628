namespace Ercot.Compliance.Reports.Typesetting;

/// <summary>
/// Shares a width among columns. As room runs out, headers wrap, then text wraps on words, then long words break,
/// the widest columns giving way first. Numbers and dates break last.
/// </summary>
internal sealed class ColumnWidths
{
    private const string ShortWord = "nnnnnnnn";

    private readonly double[] least;
    private readonly double[] words;
    private readonly double[] cells;
    private readonly double[] whole;

    /// <param name="measureAt">By row and column, since some cells are set in bold.</param>
    public ColumnWidths(Grid grid, Measure measureHeader, Func<int, int, Measure> measureAt)
    {
        var count = grid.Headers.Length;
        (least, words, cells, whole) = (new double[count], new double[count], new double[count], new double[count]);
        for (var i = 0; i < count; i++)
        {
            var texts = grid.Rows.Select((row, at) => (Text: row[i], Measure: measureAt(at, i))).DistinctBy(cell => cell.Text).ToList();
            var widest = texts.Select(cell => cell.Measure(cell.Text)).DefaultIfEmpty().Max();
            var unbroken = grid.Unbreakable[i] ? widest : texts.Select(cell => LongestWord(cell.Text, cell.Measure)).DefaultIfEmpty().Max();
            words[i] = Math.Max(unbroken, LongestWord(grid.Headers[i], measureHeader));
            least[i] = Math.Max(grid.Unbreakable[i] ? widest : 0, Math.Min(words[i], measureHeader(ShortWord)));
            cells[i] = Math.Max(words[i], widest);
            whole[i] = Math.Max(cells[i], measureHeader(grid.Headers[i]));
        }
    }

    /// <summary>The least room in which the columns are still legible.</summary>
    public double Least => least.Sum();

    public double[] Fit(double room, double step)
    {
        var widths = new double[least.Length];
        foreach (var wanted in new[] { least, words, cells })
        {
            while (Narrowest(wanted) is >= 0 and var column)
            {
                var more = Math.Min(step, wanted[column] - widths[column]);
                if (more > room)
                {
                    return widths;
                }

                widths[column] = Math.Min(wanted[column], widths[column] + step);
                room -= more;
            }
        }

        // Headers go on one line only if all of them can, since a mixture looks ragged.
        return whole.Sum() - cells.Sum() <= room ? whole : widths;

        int Narrowest(double[] wanted)
        {
            var found = -1;
            for (var i = 0; i < widths.Length; i++)
            {
                found = widths[i] < wanted[i] && (found < 0 || widths[i] < widths[found]) ? i : found;
            }

            return found;
        }
    }

    private static double LongestWord(string text, Measure measure) => text.Split(' ').Max(word => measure(word));
}
