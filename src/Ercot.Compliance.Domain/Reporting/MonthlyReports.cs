using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Reporting;

/// <summary>Works out the monthly report.</summary>
internal static class MonthlyReports
{
    public const int EndingSoonDays = 180;

    /// <summary>A month closes at 00:00 on the first of the next, so it is still open as of its last day.</summary>
    /// <param name="market">Every Resource, where only some are reported: a capacity test can be flagged on account of another.</param>
    public static MonthlyReport Build(
        IReadOnlyCollection<Resource> resources, Rulebook rulebook, YearMonth month, LocalDate asOf, IEnumerable<DisclosedDay>? disclosed = null,
        IReadOnlyCollection<Resource>? market = null)
    {
        var open = asOf <= month.LastDay();
        var through = open ? asOf : month.LastDay();
        var parts = resources.AsParallel().AsOrdered().Select(resource => new ResourceMonth(resource, month, through, open)).ToList();
        var entries = Sorted(parts.SelectMany(part => part.Entries), row => (row.Qse, row.Resource));
        var report = new MonthlyReport(
            month, null, open, through, rulebook.Name, rulebook.Title, [],
            Sorted(parts.SelectMany(part => part.Regulation), row => (row.Qse, row.Resource)),
            Sorted(parts.SelectMany(part => part.Deployed[Service.Rrs]), row => (row.Qse, row.Resource)),
            Sorted(parts.SelectMany(part => part.Deployed[Service.Nonspin]), row => (row.Qse, row.Resource)),
            entries.FindAll(entry => entry.Kind == EntryKind.Incident),
            entries.FindAll(entry => entry.Kind == EntryKind.Warning),
            entries.FindAll(entry => entry.Kind == EntryKind.Disqualified),
            Sorted(parts.SelectMany(part => part.Exemptions), row => (row.Qse, row.Resource)),
            Sorted(parts.SelectMany(part => part.TermsEnding), row => (row.Qse, row.Resource)))
        {
            Ecrs = rulebook.Services.Contains(Service.Ecrs)
                ? Sorted(parts.SelectMany(part => part.Deployed[Service.Ecrs]), row => (row.Qse, row.Resource))
                : null,
            EnergyDeployment = rulebook.Applies(Rule.EnergyDeployment)
                ? Sorted(parts.SelectMany(part => part.Energy), row => (row.Qse, row.Resource))
                : null,
            NotYetInForce = rulebook.NotYetInForce(month.Span().Start),
            RulesNotApplied = new[] { Rule.RegulationHours, Rule.Exemption }.Except(rulebook.Rules).ToList() is { Count: > 0 } absent ? absent : null,
            Dispatch = DispatchMonth.Of(disclosed ?? [], resources, rulebook, through),
            CapacityTests = JudgedTests.Of(resources, new(month.FirstDay().Start(), through.End()), market ?? resources),
        };
        return report with { Qses = QseSummaries.Of(report, [.. parts.Where(part => part.Registered).Select(part => part.Qse)]) };
    }

    /// <summary>The part of a market report that concerns one QSE.</summary>
    public static MonthlyReport For(this MonthlyReport market, string qse)
    {
        return market with
        {
            Qse = market.Qses.FirstOrDefault(row => Is(row.Qse))?.Qse ?? qse,
            Qses = [.. market.Qses.Where(row => Is(row.Qse))],
            Regulation = [.. market.Regulation.Where(row => Is(row.Qse))],
            Dispatch = market.Dispatch.For(Is),
            Rrs = [.. market.Rrs.Where(row => Is(row.Qse))],
            Nonspin = [.. market.Nonspin.Where(row => Is(row.Qse))],
            Ecrs = market.Ecrs?.Where(row => Is(row.Qse)).ToList(),
            EnergyDeployment = market.EnergyDeployment?.Where(row => Is(row.Qse)).ToList(),
            CapacityTests = [.. market.CapacityTests.Where(row => Is(row.Qse))],
            Incidents = [.. market.Incidents.Where(row => Is(row.Qse))],
            Warnings = [.. market.Warnings.Where(row => Is(row.Qse))],
            Disqualifications = [.. market.Disqualifications.Where(row => Is(row.Qse))],
            Exemptions = [.. market.Exemptions.Where(row => Is(row.Qse))],
            TermsEnding = [.. market.TermsEnding.Where(row => Is(row.Qse))],
        };

        bool Is(string other) => string.Equals(other, qse, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The months that end with the given one, oldest first, counting no hour after the given day. None if hours are not judged.</summary>
    public static List<RegulationMonth> Months(Resource resource, YearMonth last, int count, LocalDate through) =>
    [
        .. Enumerable.Range(1 - count, resource.Rulebook.Applies(Rule.RegulationHours) ? count : 0).Select(last.PlusMonths).Select(month =>
        {
            var (span, mark) = (month.Span(), RegulationMonths.Mark(resource, month));
            var tally = resource.Hours.Tally(new(span.Start, Instant.Max(span.Start, Instant.Min(span.End, through.End()))));
            return new RegulationMonth(month, tally.Hours, tally.AcceptableHours, tally.Percent, mark.Value, RegulationMonths.ResultOf(tally, mark));
        }),
    ];

    private static List<T> Sorted<T>(IEnumerable<T> rows, Func<T, (string Qse, string Resource)> key) =>
        [.. rows.OrderBy(row => key(row).Qse, StringComparer.OrdinalIgnoreCase).ThenBy(row => key(row).Resource, StringComparer.OrdinalIgnoreCase)];
}
