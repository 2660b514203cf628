using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;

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
    /// <param name="planFrom">The first of the seven days that each COP must cover, if that is to be checked.</param>
    public static DispatchReview OfFiles(IEnumerable<DisclosedDay> days, string? qse = null, LocalDate? planFrom = null)
    {
        // The DAM load file names no QSE, but another file of that day may.
        var all = days.ToList();
        var named = all.Where(day => day.Qse is not null).OrderBy(day => day.Disclosure).ToLookup(day => (day.Name, day.OperatingDay));
        return Of(
            all, day => named[(day.Name, day.OperatingDay)].FirstOrDefault()?.Qse ?? ResourceRecord.UnknownQse, _ => null, qse, planFrom);
    }

    /// <summary>With the Resources' records, which also say whose each day was. The days of other Resources are left out.</summary>
    public static DispatchReview OfLedger(IEnumerable<DisclosedDay> days, IEnumerable<Resource> resources, string? qse = null)
    {
        var known = resources.ToLookup(resource => resource.Name, AnyCase);
        return Of(
            days.Where(day => !day.IsOfResource() || known.Contains(day.Name)),
            day => day.IsOfResource() ? known[day.Name].First().QseAtEndOf(day.OperatingDay) : day.Name,
            name => known[name].First(), qse, null);
    }

    private static DispatchReview Of(
        IEnumerable<DisclosedDay> days, Func<DisclosedDay, string> qseOf, Func<string, Resource?> recordOf, string? only, LocalDate? planFrom)
    {
        var qses = days.OrderBy(day => day.OperatingDay).ThenBy(day => day.Disclosure).GroupBy(qseOf, AnyCase)
            .Where(own => only is null || AnyCase.Equals(own.Key, only)).OrderBy(own => own.Key, AnyCase).ToList();
        var (logs, screening, services) = (new List<CheckLog>(), new List<ScreeningEstimate>(), new List<Provision>());
        foreach (var qse in qses)
        {
            logs.Add(CheckSupply(qse));
            foreach (var own in qse.Where(day => day.IsOfResource()).GroupBy(day => day.Name, AnyCase).OrderBy(own => own.Key, AnyCase))
            {
                var record = recordOf(own.Key);
                var part = new ResourceReview(record?.Name ?? own.Key, qse.Key, [.. own], record);
                logs.Add(part.Check(planFrom));
                screening.AddRange(part.Estimates());
                services.AddRange(part.Provisions());
            }
        }

        var all = qses.SelectMany(qse => qse).ToList();
        List<DispatchFinding> findings = [.. logs.SelectMany(log => log.Findings)];
        return new(
            all.Min(day => (LocalDate?)day.OperatingDay), all.Max(day => (LocalDate?)day.OperatingDay),
            all.Where(day => day.IsOfResource()).DistinctBy(day => day.Name, AnyCase).Count(),
            all.Where(day => day.Disclosure == Disclosure.ErcotSced).Sum(day => (long)day.Rows),
            Tally(logs, findings), findings, screening, services);
    }

    private static CheckLog CheckSupply(IGrouping<string, DisclosedDay> qse)
    {
        var log = new CheckLog(null, qse.Key);
        var plans = qse.Where(day => day is { Disclosure: Disclosure.ErcotCop, Design: MarketDesign.Responsibilities })
            .ToLookup(day => day.OperatingDay);
        foreach (var supply in qse.Where(day => !day.IsOfResource()))
        {
            CopChecks.CompareSupply(supply, [.. plans[supply.OperatingDay]], log);
        }

        return log;
    }

    private static List<CheckTally> Tally(List<CheckLog> logs, List<DispatchFinding> findings)
    {
        var counts = logs.SelectMany(log => log.Assessed).ToLookup(pair => pair.Key, pair => pair.Value);
        return
        [
            .. from check in DispatchChecks.All
               let assessed = counts[check].Sum()
               let flagged = findings.Where(finding => finding.Check == check).Sum(finding => finding.Count)
               select new CheckTally(check, check.Rule(), check.Unit(), assessed, flagged, assessed == 0 ? check.Needs() : null),
        ];
    }
}
