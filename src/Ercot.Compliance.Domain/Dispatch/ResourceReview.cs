using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>One Resource's rows in a review, for its days under one QSE.</summary>
/// <param name="days">In order of day, then of kind of file.</param>
/// <param name="record">Null when there is no ledger.</param>
internal sealed class ResourceReview(string name, string qse, List<DisclosedDay> days, Resource? record)
{
    /// <param name="qsePlanned">The days for which its QSE has any plan or supply responsibility at hand.</param>
    /// <param name="plannedElsewhere">Whether another QSE has a plan for it on a day.</param>
    public CheckLog Check(LocalDate? planFrom, IReadOnlySet<LocalDate> qsePlanned, Func<LocalDate, bool> plannedElsewhere)
    {
        var (log, recordChecks) = (new CheckLog(name, qse), record is null ? null : new RecordChecks(record));
        foreach (var (check, count) in days.SelectMany(day => day.Assessed))
        {
            log.Assess(check, count);
        }

        foreach (var finding in days.SelectMany(day => day.Findings).Where(finding => recordChecks?.Excuses(finding) != true))
        {
            log.Add(finding);
        }

        foreach (var files in days.GroupBy(day => day.OperatingDay, (_, files) => files.ToList()))
        {
            recordChecks?.Run(files, log);
            if (files is [{ Disclosure: Disclosure.ErcotSced } sced, .., { Disclosure: Disclosure.ErcotCop } plan])
            {
                CopChecks.CompareTelemetry(sced, plan, log);
            }
        }

        var plans = days.FindAll(day => day.Disclosure == Disclosure.ErcotCop);
        var owed = CopChecks.Reached(plans, qsePlanned).Concat(planFrom is { } first ? CopChecks.Horizon(first) : []);
        CopChecks.CheckDays(plans, owed.Where(day => recordChecks?.WasWith(qse, day) != false && !plannedElsewhere(day)), log);
        return log;
    }

    public IEnumerable<ScreeningEstimate> Estimates(Rulebook rulebook) =>
        from day in days
        where day.Screening is not null
        group day by day.OperatingDay.ToYearMonth() into month
        let kind = record?.Kind ?? month.Select(day => day.Kind).Aggregate(DisclosureListing.MoreParticular)
        select ScreeningEstimate.Of(name, qse, month.Key, kind, [.. month.Select(day => day.Screening!)], rulebook);

    public IEnumerable<Provision> Provisions() =>
        from day in days
        where day.Disclosure != Disclosure.ErcotCop
        from holding in day.Holdings
        where holding.MostMw > 0
        group (day.OperatingDay, holding.Hours, holding.MostMw) by (day.Disclosure, holding.Product) into held
        orderby held.Key
        select new Provision(
            name, qse, held.Key.Disclosure, held.Key.Product, held.First().OperatingDay, held.Last().OperatingDay,
            held.Sum(row => row.Hours), held.Max(row => row.MostMw));
}
