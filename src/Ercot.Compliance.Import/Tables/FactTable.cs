using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Tables;

/// <summary>A table in which each row is one fact about a Resource. Its flags, forms and corrections follow from it.</summary>
internal abstract class FactTable<T>(string name, params Column[] columns) : Table(name, columns) where T : Fact
{
    public abstract override RowGuide Guide { get; }

    public sealed override void Read(TableRows rows, FactBatch batch)
    {
        var row = rows.Row;
        while (rows.MoveNext())
        {
            var resource = row.Identifier(CommonColumns.Resource);
            var fact = Read(row, rows.Times);
            if (row.Sound && resource is not null)
            {
                (IsForAll(fact) ? batch.SystemPeriods : SharedList(batch, resource) ?? batch.For(resource, row.Source).Facts)
                    .Add(new(fact, row.Source));
            }
        }
    }

    public sealed override FactRow RowOf(string resource, Fact fact) =>
        new(Name, IsForAll(fact) ? OperatingPeriod.EveryResource : resource, Identity((T)fact), Values((T)fact));

    /// <summary>Where a row goes that is not about one Resource.</summary>
    protected virtual List<Sourced<Fact>>? SharedList(FactBatch batch, string resource) => null;

    /// <summary>Reads every cell, so that all of a row's faults are told at once. The fact is dropped if there was any.</summary>
    protected abstract T Read(Row row, RowTimes times);

    /// <summary>The cells that make the fact's key, which a correction cannot change.</summary>
    protected abstract Cell[] Identity(T fact);

    /// <summary>All its other cells.</summary>
    protected abstract Cell[] Values(T fact);

    private static bool IsForAll(Fact fact) => fact is OperatingPeriod { SystemWide: true };
}
