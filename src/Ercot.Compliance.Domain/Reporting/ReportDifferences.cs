using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Reporting;

/// <summary>Says in sentences how two reports of one month differ.</summary>
internal static class ReportDifferences
{
    public static List<string> Between(MonthlyReport before, MonthlyReport after)
    {
        var (old, now) = (Statements(before), Statements(after));
        return
        [
            .. from subject in old.Keys.Union(now.Keys)
               let was = old.GetValueOrDefault(subject)
               let @is = now.GetValueOrDefault(subject)
               where was != @is
               select was is null ? $"{subject.Name} added: {@is}."
                   : @is is null ? $"{subject.Name} withdrawn; it was: {was}."
                   : $"{subject.Name} was: {was}. Now: {@is}.",
        ];
    }

    /// <summary>All that a report states, by subject. The id tells apart subjects that read alike.</summary>
    private static Dictionary<(string Name, string Id), string> Statements(MonthlyReport report) => new[]
    {
        [("The rulebook", "", report.Rulebook)],
        report.Disqualifications.Concat(report.Incidents).Concat(report.Warnings).Select(row =>
            ($"{EntryChange.Name(row.Resource, row.Service, row.Kind, row.At)} ({row.Reason.Name()})", row.Id,
                $"{row.Explanation.TrimEnd('.')}, under {row.Qse}")),
        report.Regulation.Select(row => ($"{row.Resource} Regulation result", "", $"{Tally(row.Months[^1])}, under {row.Qse}")),
        report.Regulation.SelectMany(row => row.Months.SkipLast(1).Where(month => month.Hours > 0)
            .Select(month => ($"{row.Resource} Regulation result of {month.Month.Iso()}, as charted,", "", Tally(month)))),
        report.Dispatch.Statements(),
        Deployments(Service.Rrs, report.Rrs),
        Deployments(Service.Nonspin, report.Nonspin),
        Deployments(Service.Ecrs, report.Ecrs ?? []),
        (report.EnergyDeployment ?? []).Select(row =>
            ($"{row.Resource} {row.Metric} result", "", $"{row.Verdict()}, under {row.Qse}. {row.Explanation.TrimEnd('.')}")),
        report.Exemptions.Select(row => (
            $"{row.Resource} {row.Service.Title()} progress toward the exemption", "",
            $"{row.Passes} of {row.PassesRequired} passes ({string.Join(", ", row.LastResults.Select(result => result.Name()))}), "
            + $"{(row.Eligible ? "eligible" : "lacking " + row.Missing)}, under {row.Qse}")),
        report.TermsEnding.Select(row =>
            ($"{row.Resource} {row.Service.Title()} term ending soon", "", $"{row.State.Name()} through {row.ValidThrough.Iso()}, under {row.Qse}")),
        report.CapacityTests.Select(TestStatements.AsReported),
        report.Qses.Select(row => ($"The fleet of {row.Qse.ToUpperInvariant()}", "", Say.Count(row.Resources, "Resource"))),
    }.SelectMany(rows => rows).ToDictionary(row => (row.Item1, row.Item2), row => row.Item3);

    private static string Tally(RegulationMonth month) =>
        $"{month.AcceptableHours} of {month.Hours} hours acceptable against {Say.Number(month.RequiredPercent)}% ({month.Result.Name()})";

    private static IEnumerable<(string, string, string)> Deployments(Service service, IEnumerable<DeploymentResult> rows) => rows.Select(row => (
        $"{row.Resource} {service.Title()} deployment of {row.At.Clock()}", row.At.Iso(),
        $"{row.Result.Name()}{(row.Retest ? " (retest)" : "")}, under {row.Qse}. {row.Explanation.TrimEnd('.')}"));
}
