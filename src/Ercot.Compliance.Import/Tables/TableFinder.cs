using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Tables;

/// <summary>Finds the tables among the inputs and hands over each one's rows; says why anything else was refused or skipped.</summary>
internal sealed class TableFinder(IReadOnlyList<Table> tables, ReadOptions options, FaultList faults, FaultList warnings)
{
    private readonly HeaderSearch search = new([.. tables.Select(table => table.Under(options))], options.Map);
    private readonly HashSet<string> mappingsUsed = [];

    public bool Hashed { get; init; }

    public void Read(IEnumerable<Input> inputs, Action<Table, TableRows, Sheet> read, CancellationToken cancellation)
    {
        var before = faults.Count;
        var known = tables.SelectMany(table => table.Columns).Select(column => column.Name).ToList();
        foreach (var ours in options.Map.Keys.Where(ours => !known.Exists(name => Spelling.Same(name, ours))))
        {
            var problem = new Message("Expected one of our columns before the equals sign.").SuggestingTerm(ours, known);
            faults.Add(new Fault(Source.ColumnMap, null, ours, problem));
        }

        if (faults.Count > before)
        {
            return;
        }

        var unpacker = new Unpacker(sheet => Read(sheet, read), search.Rate, faults, warnings, cancellation)
        {
            Hashed = Hashed,
            Progress = options.Progress,
        };
        foreach (var input in inputs)
        {
            unpacker.Read(input);
        }

        unpacker.WarnOfMissingPages();

        // A mistyped mapping of an optional column would otherwise drop that column without a word.
        if (faults.Count == before)
        {
            foreach (var (ours, theirs) in options.Map.Where(pair => !mappingsUsed.Contains(Spelling.Key(pair.Key))))
            {
                faults.Add(new Fault(Source.ColumnMap, ours, theirs, "No table that was read has a column of this name."));
            }
        }
    }

    private bool Read(Sheet sheet, Action<Table, TableRows, Sheet> read)
    {
        var finding = search.Find(sheet.Rows);
        if (finding.Header is not { } header)
        {
            var refused = sheet.Named || finding.NearlyOurs;
            var problem = refused ? finding.Problem! : $"Skipped. {finding.Brief ?? finding.Problem!.Statement}";
            (refused ? faults : warnings).Add(new Fault(new(sheet.Name, finding.Line), null, null, problem));
            return false;
        }

        var source = new Source(sheet.Name, header.Line);
        if (header.Table is not IOpenLayout && header.Doubts().ToList() is { Count: > 0 } doubts)
        {
            doubts.ForEach(doubt => faults.Add(new Fault(source, doubt.Column, null, doubt.Problem)));
            return true;
        }

        mappingsUsed.UnionWith(header.Mapped.Select(column => Spelling.Key(column.Name)));
        if (header.Table is not ({ Published: true } or IOpenLayout) && header.Ignored is { Count: > 0 } ignored)
        {
            var names = Say.List(ignored.Take(8).Select(Spelling.Shown).Concat(ignored.Count > 8 ? ["more"] : []));
            warnings.Add(new Fault(source, null, null, $"Ignored, as the {header.Table.Name} table has no such column: {names}."));
        }

        var stated = header.Table.Published ? new ReadOptions { DayFirst = false, DecimalComma = false } : options;
        read((Table)header.Table, new TableRows(sheet.Name, header, sheet.Rows, stated, faults, warnings), sheet);
        return true;
    }
}
