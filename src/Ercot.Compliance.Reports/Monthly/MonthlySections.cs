using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using Ercot.Compliance.Reports.CapacityTests;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Monthly;

/// <summary>The tables of the monthly report.</summary>
internal static class MonthlySections
{
    public static IEnumerable<Block> Of(MonthlyReport report) =>
    [
        .. Section(
            "Results by QSE", Qses(report),
            $"{(report.Applies(Rule.RegulationHours) ? "Regulation (Reg.)" : "Energy")} "
            + $"counts Resources{(report.Open ? ", by their results so far" : "")}. "
            + $"RRS{(report.Ecrs is null ? "" : ", ECRS")} and Non-Spin count deployments. "
            + "Disqualified counts each service that a Resource lost."),
        .. report.EnergyDeployment is { } energy ? EnergySections.Of(energy, report.Open) : [],
        .. !report.Applies(Rule.RegulationHours) ? [] : Section(
            report.Open ? "Regulation so far" : "Regulation", Regulation(report),
            "Each Resource with a scored hour. Shares are compared exactly, and shown to two places but never rounded up to a whole tenth."),
        .. Section("Responsive Reserve (RRS)", Deployments("RRS", report.Rrs)),
        .. report.Ecrs is { } ecrs ? Section("Contingency Reserve (ECRS)", Deployments("ECRS", ecrs)) : [],
        .. Section("Non-Spinning Reserve (Non-Spin)", Deployments("Non-Spin", report.Nonspin)),
        .. Section("Incidents and who must be told", Entries("Incidents", report.Incidents, "No incidents.")),
        .. Section("Warnings", Entries("Warnings", report.Warnings, "No warnings.")),
        .. Section("Disqualifications", Entries("Disqualifications", report.Disqualifications, "No disqualifications.")),
        .. CapacitySections.Monthly(report.CapacityTests),
        .. !report.Applies(Rule.Exemption) ? [] : Section(
            "Progress toward the exemption", Exemptions(report),
            $"What a request on {report.Through.PlusDays(report.Open ? 0 : 1).Iso()} would get, for each qualified service. "
            + ResultLetters.Key),
        .. Section(
            "Terms ending soon", Terms(report),
            $"Terms and provisional periods whose last day is within {MonthlyReports.EndingSoonDays} days of {report.Through.Iso()}."),
    ];

    private static Block[] Section(string heading, Listing listing, string? howToRead = null) =>
        howToRead is null || listing.Table.Rows.Count == 0
            ? [new Heading(heading), listing]
            : [new Heading(heading), new Paragraph(howToRead, Aside: true), listing];

    private static Listing Qses(MonthlyReport report) => new(
        "QSEs",
        Table.Of(
            report.Qses,
            [
                ("QSE", row => row.Qse), ("Resources", row => row.Resources),
                .. If(
                    report.Applies(Rule.RegulationHours), ("Reg. passed", row => row.RegulationPassed), ("Reg. failed", row => row.RegulationFailed)),
                .. If(
                    report.EnergyDeployment is not null,
                    ("Energy passed", row => report.For(row.Qse).EnergyDeployment?.Count(month => month.Result == Result.Pass)),
                    ("Energy failed", row => report.For(row.Qse).EnergyDeployment?.Count(month => month.Result == Result.Fail)),
                    ("Of them uncertain", row => report.For(row.Qse).EnergyDeployment?.Count(month => month.IsUncertain()))),
                ("RRS deployed", row => row.RrsDeployments), ("RRS failed", row => row.RrsFailed),
                .. If(
                    report.Ecrs is not null, ("ECRS deployed", row => report.For(row.Qse).Ecrs?.Count),
                    ("ECRS failed", row => report.For(row.Qse).Ecrs?.Count(deployed => deployed.Result == Result.Fail))),
                ("Non-Spin deployed", row => row.NonspinDeployments), ("Non-Spin failed", row => row.NonspinFailed),
                ("Incidents", row => row.Incidents), ("Disqualified", row => row.Disqualifications),
            ]),
        "No Resource was registered.");

    private static (string, Func<QseSummary, object?>)[] If(bool shown, params (string, Func<QseSummary, object?>)[] columns) => shown ? columns : [];

    private static Listing Regulation(MonthlyReport report) => new(
        "Regulation",
        Table.Of(
            report.Regulation, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("Hours", row => row.Hours),
            ("Acceptable hours", row => row.AcceptableHours), ("Acceptable %", row => row.Percent), ("Required %", row => row.RequiredPercent),
            ("Result", row => row.Result)),
        "No Regulation hour was scored.");

    private static Listing Deployments(string service, IReadOnlyList<DeploymentResult> rows) => new(
        service,
        Table.Of(
            rows, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("At", row => row.At), ("Retest", row => row.Retest),
            ("Result", row => row.Result), ("Explanation", row => row.Explanation)),
        $"No {service} deployment is on record.")
    { ColumnsUnderRow = 1 };

    private static Listing Entries(string name, IReadOnlyList<ReportedEntry> rows, string whenEmpty) => new(
        name,
        Table.Of(
            rows, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("Service", row => row.Service), ("At", row => row.At),
            ("Reason", row => row.Reason), ("Must be told", row => row.Notify.Count == 0 ? "nobody" : Say.List(row.Notify.Select(Routing.Title))),
            ("Explanation", row => row.Explanation), ("Rule", row => row.Rule), ("Entry", row => row.Id)),
        whenEmpty)
    { ColumnsUnderRow = 3 };

    private static Listing Exemptions(MonthlyReport report) => new(
        "Exemptions",
        Table.Of(
            report.Exemptions, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("Service", row => row.Service),
            ("Last results", row => ResultLetters.Of(row.LastResults)),
            ("Passes", row => row.Passes), ("Needed", row => row.PassesRequired), ("Eligible", row => row.Eligible),
            ("Missing", row => row.Missing)),
        "No service is qualified, so none can ask for the exemption.");

    private static Listing Terms(MonthlyReport report) => new(
        "Terms ending",
        Table.Of(
            report.TermsEnding, ("QSE", row => row.Qse), ("Resource", row => row.Resource), ("Service", row => row.Service),
            ("State", row => row.State), ("Valid through", row => row.ValidThrough), ("Days left", row => row.DaysLeft)),
        $"No term ends within {MonthlyReports.EndingSoonDays} days.");
}
