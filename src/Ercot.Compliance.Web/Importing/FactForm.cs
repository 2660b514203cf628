using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Importing;

/// <summary>A form for one row of a table, checked as a file's row is. It can be tried before it is recorded.</summary>
internal abstract class FactForm : LedgerPage
{
    public TableInfo Table { get; protected set; } = null!;

    public Dictionary<string, string> Cells { get; protected set; } = [];

    /// <summary>The columns that make the identity of the fact being corrected. With other values it would be another fact.</summary>
    public IReadOnlyCollection<string> Fixed { get; protected set; } = [];

    public Recording? Outcome { get; private set; }

    protected Task<IActionResult> SendAsync() => TryAsync(async () =>
    {
        Cells = Table.Columns.ToDictionary(
            column => column.Name, column => (Fixed.Contains(column.Name) ? Cells.GetValueOrDefault(column.Name) : Sent(column.Name)) ?? "");
        Outcome = await Visit.RunAsync(new ImportFacts(FactFiles.ReadRow(Table.Name, Cells, Visit.Origin))
        {
            CorrectionReason = Fixed.Count == 0 ? null : Sent("correction") ?? "",
            DryRun = Sent("record") is null,
        });
        return Page();
    });
}
