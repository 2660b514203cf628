using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>Named values from flags, a form or the API, as a table of one row.</summary>
internal sealed class SingleRow(string[] values) : RowSource
{
    private bool read;

    /// <summary>Null, with faults in the batch, when the names are not the table's columns.</summary>
    public static TableRows? Open(TableLayout table, IReadOnlyDictionary<string, string> cells, Source source, FactBatch batch)
    {
        string[] names = [.. table.Columns.Select(column => column.Name)];
        string[] keys = [.. table.Columns.Select(column => column.Key)];
        var values = new string[names.Length];
        foreach (var (name, value) in cells)
        {
            var position = Array.IndexOf(keys, Spelling.Key(name));
            if (position >= 0 && values[position] is null)
            {
                values[position] = value;
                continue;
            }

            batch.Faults.Add(new Fault(source, Spelling.Shown(name), null, position < 0
                ? new Message($"The {table.Name} table has no such column.").SuggestingTerm(name, names)
                : "This column is given twice."));
        }

        if (values.All(string.IsNullOrWhiteSpace))
        {
            var needed = Say.List(table.Columns.Where(column => column.Required).Select(column => column.Name));
            batch.Faults.Add(new Fault(source, null, null, $"Expected values for at least {needed}."));
        }

        var header = new Header(table, 0, names, keys, ReadOptions.Default.Map);
        var options = new ReadOptions { DecimalComma = false };
        return batch.Faults.Count > 0 ? null : new(source.File, header, new SingleRow(values), options, batch.Faults, batch.Warnings);
    }

    protected override bool Fill()
    {
        Cells.Start(0);
        Array.ForEach(values, value => Cells.Add(value));
        return !read && (read = true);
    }
}
