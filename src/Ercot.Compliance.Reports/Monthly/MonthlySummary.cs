using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Monthly;

/// <summary>The first page of the monthly report: how far it can be relied on, what it found, and what it rests on.</summary>
internal static class MonthlySummary
{
    private const int MostNamed = 8;

    public static IEnumerable<Block> Of(MonthlyReport report) =>
    [
        .. Cautions(report),
        .. EnergySections.Caution(report.EnergyDeployment ?? []),
        new Heading("Summary"),
        Particulars.Given(
            ("Resources", $"{report.Qses.Sum(qse => qse.Resources):N0} in {Say.Count(report.Qses.Count, "QSE")}"),
            ("Energy deployment", report.EnergyDeployment is { } energy ? EnergySections.Summary(energy) + (report.Open ? ", so far" : "") : null),
            ("Regulation", report.Applies(Rule.RegulationHours) ? Regulation(report) : null),
            ("RRS", Deployments(report.Rrs)),
            ("ECRS", report.Ecrs is { } ecrs ? Deployments(ecrs) : null),
            ("Non-Spin", Deployments(report.Nonspin)),
            ("Incidents", Entries(report.Incidents)),
            ("Warnings", Entries(report.Warnings)),
            ("Disqualifications", Entries(report.Disqualifications) + Named(report.Disqualifications)),
            ("Exemption", report.Applies(Rule.Exemption) ? Exemption(report.Exemptions) : null),
            ("Terms ending soon", $"{report.TermsEnding.Count:N0} within {MonthlyReports.EndingSoonDays} days")),
        new Heading("Basis of this report"),
        Particulars.Given(
            ("Month", report.Month),
            ("Scope", report.Qse is { } qse ? $"QSE {qse}" : "All QSEs"),
            ("Covered through", report.Through),
            ("Status", Status(report)),
            ("Issued at", report.Issue?.IssuedAt),
            ("Issued by", report.Issue?.IssuedBy),
            ("Rulebook", $"{report.Rulebook}: {report.RulebookTitle}"),
            ("Ledger position", report.LedgerPosition),
            ("Times", "Central Prevailing Time")),
        .. Differences(report),
    ];

    private static IEnumerable<Block> Cautions(MonthlyReport report)
    {
        if (report.NotYetInForce is { } early)
        {
            yield return new Callout("This month began before the rulebook came into force.", early);
        }

        if (report.Open)
        {
            yield return new Callout(
                "This month is still open.",
                $"The figures run through {report.Through.Iso()}. Regulation results are those so far: no month passes or fails until it closes.");
        }

        if (report.SinceIssue is { Differences.Count: > 0 } since)
        {
            yield return new Callout(
                $"Facts have changed since revision {since.Revision} was issued.",
                $"This report shows them as they stand now, with {Say.Count(since.Differences.Count, "difference")} listed below.");
        }
    }

    private static string Status(MonthlyReport report) => report switch
    {
        { Issue: { Revision: 1 } } => "Issued as revision 1.",
        { Issue: { Differences.Count: 0 } issue } => $"Issued as revision {issue.Revision}, with the same results as revision {issue.Revision - 1}.",
        { Issue: { } issue } => $"Issued as revision {issue.Revision}, which replaces revision {issue.Revision - 1}.",
        { SinceIssue: { Differences.Count: 0 } since } => $"Not issued. Worked out afresh, it agrees with issued revision {since.Revision}.",
        { SinceIssue: { } since } => $"Not issued. Worked out afresh, it differs from issued revision {since.Revision}.",
        _ => "Not issued. Later facts may change it.",
    };

    private static IEnumerable<Block> Differences(MonthlyReport report) =>
    [
        .. Listed($"Differences from revision {report.Issue?.Revision - 1}", report.Issue?.Differences),
        .. Listed($"Changed since revision {report.SinceIssue?.Revision}", report.SinceIssue?.Differences),
    ];

    private static Block[] Listed(string label, IEnumerable<string>? texts) => Bullets.IfAny(label, texts?.Select(text => new Bullet(text)) ?? []);

    private static string Regulation(MonthlyReport report)
    {
        var (scored, failed) = (report.Regulation.Count, report.Regulation.Count(row => row.Result == Result.Fail));
        return scored == 0 ? "No hour was scored"
            : report.Open ? $"{Say.Count(scored, "Resource")} scored so far: {scored - failed:N0} at or above the mark, {failed:N0} below it"
            : $"{Say.Count(scored, "Resource")} scored: {scored - failed:N0} passed, {failed:N0} failed";
    }

    private static string Deployments(IReadOnlyList<DeploymentResult> rows)
    {
        var results = rows.ToLookup(row => row.Result);
        return rows.Count == 0
            ? "No deployment on record"
            : $"{Say.Count(rows.Count, "deployment")}: {results[Result.Pass].Count():N0} passed, {results[Result.Fail].Count():N0} failed"
              + (results.Contains(Result.NotAssessed) ? $", {results[Result.NotAssessed].Count():N0} not assessed" : "");
    }

    private static string Entries(IReadOnlyList<ReportedEntry> entries) =>
        entries.Count == 0 ? "None" : $"{entries.Count:N0}, concerning {Say.Count(entries.DistinctBy(entry => entry.Resource).Count(), "Resource")}";

    private static string Named(IReadOnlyList<ReportedEntry> entries) =>
        entries.Select(entry => entry.Resource).Distinct().ToList() is { Count: > 0 and <= MostNamed } names ? $": {Say.List(names)}" : "";

    private static string Exemption(IReadOnlyList<ExemptionProgress> rows) => rows.Count == 0
        ? "No service is qualified"
        : $"{rows.Count(row => row.Eligible):N0} of {Say.Count(rows.Count, "qualified service")} would earn it on request";
}
