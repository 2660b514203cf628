using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Settlement;

/// <summary>A table whose rows go to a calculation and not to the ledger.</summary>
internal sealed class SettlementTable<T>(string name, List<T> into, Func<TableRows, Row, T> read, params Column[] columns) : Table(name, columns)
    where T : SettlementRow
{
    public override void Read(TableRows rows, FactBatch batch)
    {
        while (rows.MoveNext())
        {
            SettlementRow value = read(rows, rows.Row);
            if (rows.Row.Sound)
            {
                into.Add((T)(value with { Source = rows.Row.Source }));
            }
        }
    }
}
