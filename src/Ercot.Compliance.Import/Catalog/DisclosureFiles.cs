using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Disclosures;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Catalog;

/// <summary>Reads ERCOT's files for an audit that has no ledger.</summary>
internal static class DisclosureFiles
{
    /// <param name="observer">Told of each SCED row once.</param>
    public static (List<DisclosedDay> Days, FaultList Warnings) Read(
        IEnumerable<Input> inputs, ReadOptions options, Action<ScedRow>? observer, CancellationToken cancellation)
    {
        var batch = new FactBatch { Disclosures = { Observer = observer } };
        new TableFinder([.. KnownTables.Ours, .. DisclosureTables.All, .. NotFacts.All], options, batch.Faults, batch.Warnings).Read(
            inputs,
            (table, rows, _) =>
            {
                if (DisclosureTables.All.Contains(table))
                {
                    table.Read(rows, batch);
                }
                else
                {
                    DisclosureTables.Skip(rows, $"It is the {table.Name} table, which no dispatch check reads.");
                }
            },
            cancellation);
        var (days, reissues) = batch.Disclosures.Settle();
        reissues.ForEach(reissue => batch.Faults.Add(reissue.Told("Give only one of the two.")));
        batch.Faults.ThrowIfAny();
        return (days, batch.Warnings);
    }
}
