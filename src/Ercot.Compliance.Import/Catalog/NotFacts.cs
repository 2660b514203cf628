using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Settlement;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Catalog;

/// <summary>A table that another command reads. The import knows it, so that one folder can hold the files of both.</summary>
internal sealed class NotFacts(Table table, string command) : Table(table.Name, [.. table.Columns])
{
    public static IReadOnlyList<Table> All { get; } = [.. new SettlementFiles().Tables.Select(each => new NotFacts(each, "settle"))];

    public override bool Published => true;

    public override void Read(TableRows rows, FactBatch batch) => batch.Faults.Add(
        new Fault(new(rows.File, 0), null, null, $"The {Name} table holds nothing for the ledger. The {command} command reads it."));
}
