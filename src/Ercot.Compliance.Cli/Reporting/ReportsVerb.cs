using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Cli.Reporting;

internal static class ReportsVerb
{
    public static Verb Create() => new Verb("reports", "List the issued reports, and flag those that later facts have changed.", "reports")
        .Taking([Flags.Qse, Flags.KnownAt, .. Answers.Rows.Options, .. Flags.Place])
        .Doing(async call =>
        {
            var rows = await (await call.ViewAsync()).RevisionsAsync(call.Get(Flags.Qse), call.Cancellation);
            var table = Table.Of(
                rows, ("Month", row => row.Month), ("Revision", row => row.Revision), ("Issued", row => row.IssuedAt), ("By", row => row.IssuedBy),
                ("Rulebook", row => row.Rulebook), ("Ledger position", row => row.LedgerPosition));
            Answers.Rows.WriteRows(call, rows, "No report has been issued. To issue one: report YYYY-MM --issue", table with
            {
                Notes = rows.ConvertAll(row => row.Outdated ? $"Later facts have changed this month. To see how: report {row.Month.Iso()}" : null),
            });
        });
}
