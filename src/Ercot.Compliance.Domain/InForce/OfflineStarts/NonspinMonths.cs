using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.Responses;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.OfflineStarts;

/// <summary>Enough late starts in a month, or misses by a QSE's loads, are an incident: 8.1.1.4.3(3).</summary>
internal static class NonspinMonths
{
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Service.Nonspin)
    {
        Closings = (resource, _) =>
            resource.Rulebook.Applies(resource.Kind == ResourceKind.Load ? Rule.LoadPortfolio : Rule.OfflineNonspin) ? Closings(resource) : [],
    };

    private static IEnumerable<Step> Closings(Resource resource) =>
        from deployment in resource.Record.Facts.OfType<Deployment>()
        where deployment.Service == Service.Nonspin && resource.Rulebook.IsInForce(deployment.At)
        group deployment by deployment.At.Month() into month
        select new Step(month.Key.Span().End, Turn.MonthCloses, standing => Close(standing, month.Key, [.. month]));

    private static void Close(Standing standing, YearMonth month, List<Deployment> deployments)
    {
        var (resource, first) = (standing.Resource, month.FirstDay());
        var (failed, how) = resource.Kind == ResourceKind.Load ? MissedBands(resource, deployments) : FailedStarts(resource, deployments);
        var (count, share) = (resource.Rulebook.On(first, Setting.NonspinMonthFailures), resource.Rulebook.On(first, Setting.NonspinMonthPercent));
        if (failed.Count >= count.Value && failed.Count * 100 >= deployments.Count * share.Value)
        {
            var grounds = Grounds.None.And(failed.Select(measured => measured.Grounds)).Using(count, share);
            standing.Enter(month.Span().End, new(
                EntryKind.Incident, Reason.NonspinMonth, Clause.NonspinDeployment,
                $"In {month.InWords()}, {failed.Count} of {Say.Count(deployments.Count, "Non-Spin deployment")} {how} "
                + $"({Say.List(failed.Select(measured => measured.At.Clock()))}). ERCOT reports it to the Reliability Monitor when failures reach "
                + $"the greater of {count} and {share}% of deployments.{resource.Rulebook.Caveat(failed[0].At.Day(), grounds.Parameters)}",
                grounds));
        }
    }

    private static (List<Measurement>, string) FailedStarts(Resource resource, List<Deployment> deployments)
    {
        var failed = deployments.Where(deployment => OfflineNonspin.Covers(resource, deployment))
            .Select(deployment => OfflineNonspin.Judge(resource, deployment)).Where(start => start.Measured.Result == Result.Fail).ToList();
        return (failed.ConvertAll(start => start.Measured), failed.Exists(start => start.CameInTime) ? "started late or did not stay up" : "started late");
    }

    /// <summary>A load that was deployed alone is its QSE's sum.</summary>
    private static (List<Measurement>, string) MissedBands(Resource load, List<Deployment> deployments) => (
        [
            .. from deployment in deployments
               let sum = LoadPortfolios.Beside(load, deployment)
               where sum?.IsFiledUnder(load) != false
               let measured = sum is null ? LoadResponses.Measure(load, deployment).Measured : LoadPortfolios.Measure(load.Rulebook, sum)
               where measured.Result == Result.Fail
               select measured,
        ],
        "left the QSE's loads outside their band");
}
