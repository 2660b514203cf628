using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.Dispatch;

/// <param name="Needs">What was missing, when nothing could be assessed.</param>
internal sealed record CheckTally(DispatchCheck Check, string Rule, string Unit, int Assessed, int Flagged, string? Needs);

/// <summary>What a Resource carried or was awarded, by one kind of file.</summary>
internal sealed record Provision(
    string Resource, string Qse, Disclosure Disclosure, Product Product, LocalDate FirstDay, LocalDate LastDay, int Hours, decimal MostMw);

/// <summary>What some disclosed days come to. Rows are in order of QSE, then Resource.</summary>
internal sealed record DispatchReview(
    LocalDate? FirstDay,
    LocalDate? LastDay,
    int Resources,
    long ScedRows,
    IReadOnlyList<CheckTally> Checks,
    IReadOnlyList<DispatchFinding> Findings,
    IReadOnlyList<ScreeningEstimate> Screening,
    IReadOnlyList<Provision> Services)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>From files alone, under the QSEs that they name.</summary>
    public static DispatchReview OfFiles(IEnumerable<DisclosedDay> days, ReviewScope scope)
    {
        // The DAM load file names no QSE, but another file of that day may.
        var all = days.ToList();
        var named = all.Where(day => day.Qse is not null).OrderBy(day => day.Disclosure).ToLookup(day => (day.Name, day.OperatingDay));
        return Of(
            all.ConvertAll(day => (named[(day.Name, day.OperatingDay)].FirstOrDefault()?.Qse ?? Registration.UnknownQse, day)), _ => null, scope);
    }

    /// <summary>With the Resources' records, which also say whose each day was. The days of other Resources are left out.</summary>
    public static DispatchReview OfLedger(IEnumerable<DisclosedDay> days, IEnumerable<Resource> resources, ReviewScope scope)
    {
        var known = resources.ToLookup(resource => resource.Name, AnyCase);
        return Of(
            [.. days.SelectMany(day => day.IsOfResource() ? known[day.Name].SelectMany(resource => QseParts.Of(resource, day)) : [(day.Name, day)])],
            name => known[name].First(), scope);
    }

    private static DispatchReview Of(List<(string Qse, DisclosedDay Day)> days, Func<string, Resource?> recordOf, ReviewScope scope)
    {
        var qses = days.Where(row => scope.Qse is null || AnyCase.Equals(row.Qse, scope.Qse))
            .OrderBy(row => row.Day.OperatingDay).ThenBy(row => row.Day.Disclosure).GroupBy(row => row.Qse, row => row.Day, AnyCase)
            .OrderBy(own => own.Key, AnyCase).ToList();
        var planned = days.Where(row => row.Day.Disclosure == Disclosure.ErcotCop)
            .ToLookup(row => row.Day.Name, row => row.Day.OperatingDay, AnyCase);
        var (logs, screening, services) = (new List<CheckLog>(), new List<ScreeningEstimate>(), new List<Provision>());
        foreach (var qse in qses)
        {
            var shown = qse.Where(scope.Shows).ToList();
            logs.Add(CheckSupply(qse, day => scope.Resource is null || shown.Exists(own => CopChecks.Reads(own) && own.OperatingDay == day)));
            var qsePlanned = qse.Where(CopChecks.Reads).Select(day => day.OperatingDay).ToHashSet();
            foreach (var own in shown.Where(day => day.IsOfResource()).GroupBy(day => day.Name, AnyCase).OrderBy(own => own.Key, AnyCase))
            {
                var record = recordOf(own.Key);
                var part = new ResourceReview(record?.Name ?? own.Key, qse.Key, [.. own], record);
                logs.Add(part.Check(scope.PlanFrom, qsePlanned, planned[own.Key].Contains));
                screening.AddRange(part.Estimates(scope.Rulebook));
                services.AddRange(part.Provisions());
            }
        }

        var all = qses.SelectMany(qse => qse).Where(scope.Shows).ToList();
        List<DispatchFinding> findings =
        [
            .. logs.SelectMany(log => log.Findings).Select(found => found with
            {
                Unit = found.Check.Unit(),
                Rule = found.Check.Rule(MarketDesigns.On(found.LargestAt.Day()), scope.Rulebook),
            }),
        ];
        var design = all.MaxBy(day => day.OperatingDay)?.Design ?? MarketDesign.CoOptimised;
        return new(
            all.Min(day => (LocalDate?)day.OperatingDay), all.Max(day => (LocalDate?)day.OperatingDay),
            all.Where(day => day.IsOfResource()).DistinctBy(day => day.Name, AnyCase).Count(),
            all.Where(day => day.Disclosure == Disclosure.ErcotSced).Sum(day => (long)day.Rows),
            Tally(logs, findings, check => check.Rule(design, scope.Rulebook)), findings, screening, services);
    }

    private static CheckLog CheckSupply(IGrouping<string, DisclosedDay> qse, Func<LocalDate, bool> wanted)
    {
        var log = new CheckLog(null, qse.Key);
        var plans = qse.Where(day => day is { Disclosure: Disclosure.ErcotCop, Design: MarketDesign.Responsibilities })
            .ToLookup(day => day.OperatingDay);
        foreach (var supply in qse.Where(day => !day.IsOfResource() && wanted(day.OperatingDay)))
        {
            CopChecks.CompareSupply(supply, [.. plans[supply.OperatingDay]], log);
        }

        return log;
    }

    private static List<CheckTally> Tally(List<CheckLog> logs, List<DispatchFinding> findings, Func<DispatchCheck, string> ruleOf)
    {
        var counts = logs.SelectMany(log => log.Assessed).ToLookup(pair => pair.Key, pair => pair.Value);
        return
        [
            .. from check in DispatchChecks.All
               let assessed = counts[check].Sum()
               let flagged = findings.Where(finding => finding.Check == check).Sum(finding => finding.Count)
               select new CheckTally(check, ruleOf(check), check.Unit(), assessed, flagged, assessed == 0 ? check.Needs() : null),
        ];
    }
}
