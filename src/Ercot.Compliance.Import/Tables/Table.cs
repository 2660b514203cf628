using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Tables;

/// <summary>A layout, and what its rows mean.</summary>
internal abstract class Table(string name, params Column[] columns) : TableLayout(name, columns)
{
    public abstract void Read(TableRows rows, FactBatch batch);
}

/// <summary>A table in which each row is one fact about a Resource.</summary>
internal abstract class FactTable(string name, params Column[] columns) : Table(name, columns)
{
    public sealed override void Read(TableRows rows, FactBatch batch)
    {
        var row = rows.Row;
        while (rows.MoveNext())
        {
            var resource = row.Identifier(CommonColumns.Resource);
            var fact = Read(row, rows.Times);
            if (row.Sound && resource is not null)
            {
                (fact is OperatingPeriod { SystemWide: true } ? batch.SystemPeriods : batch.For(resource, row.Source).Facts)
                    .Add(new(fact, row.Source));
            }
        }
    }

    /// <summary>Reads every cell, so that all of a row's faults are told at once. The fact is dropped if there was any.</summary>
    protected abstract Fact Read(Row row, RowTimes times);
}
