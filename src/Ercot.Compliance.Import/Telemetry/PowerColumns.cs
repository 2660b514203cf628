using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>The columns of power in one telemetry table, each in the unit that the file gives it.</summary>
internal sealed class PowerColumns
{
    private readonly Row row;
    private readonly Gauge?[] gauges;

    public PowerColumns(TableRows rows)
    {
        (row, gauges) = (rows.Row, new Gauge[rows.Row.Header.Names.Length]);
        var header = row.Header;
        foreach (var column in header.Table.Columns.Where(column => column.Name.EndsWith("_mw", StringComparison.Ordinal) && header.Has(column)))
        {
            var name = header.Names[header[column]];
            var units = rows.Preamble?.UnitsOf(header[column], name) ?? [];
            if (Gauge.Doubt(units) is { } doubt)
            {
                Faults.Add(new Fault(new(rows.File, header.Line), Spelling.Shown(name), null, doubt));
            }

            gauges[header[column]] = new(units.FirstOrDefault());
            AreAllMw &= units.TrueForAll(unit => unit == Units.Mw);
        }
    }

    /// <summary>Of units that are not of power, or that disagree.</summary>
    public List<Fault> Faults { get; } = [];

    public bool AreAllMw { get; } = true;

    /// <summary>Lets a column of MW be headed in any unit, as by "Actual (kW)". One that is not of power comes last, to be refused.</summary>
    public static Column InAnyUnit(Column column) => column with
    {
        Rate = header =>
        {
            var stem = column.Key[..^2];
            if (!Spelling.Key(header).Contains(stem, StringComparison.Ordinal))
            {
                return 0;
            }

            var (rest, bracketed) = Units.Bracketed(header);
            var (name, inName) = Units.InName(rest);
            return Spelling.Key(name) != stem || (bracketed ?? inName) is not { } unit ? 0 : unit.Mw is null ? 1 : 2;
        },
    };

    public Reading Read(Column column) => row.Header.Has(column) ? gauges[row.Header[column]]!.Read(row, column, RowUnit()) : default;

    // A column called "Unit" may as well name a generator, such as A.
    private Unit? RowUnit() => row.Has(CommonColumns.Unit) && Units.Find(row[CommonColumns.Unit]) is { Name: not ("A" or "V") } unit ? unit : null;
}
