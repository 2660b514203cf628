using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Queries;
using Marten;

namespace Ercot.Compliance.Ledger.Dispatch;

internal static class DispatchQueries
{
    /// <summary>With no first day: all of a named Resource's days, or else the last month that has any, since a market's year is vast.</summary>
    /// <param name="planFrom">Also requires a COP for the seven days from this one, which may lie ahead.</param>
    public static async Task<DispatchReview> DispatchAsync(
        this LedgerView view, Question question, CancellationToken cancellation, LocalDate? planFrom = null)
    {
        var resources = (await view.ResourcesAsync(question, cancellation)).ConvertAll(tracked => tracked.Resource);
        var (from, through) = (question.From ?? planFrom, planFrom is { } first ? CopChecks.Horizon(first).Last() : question.AsOf);
        var months = (await view.Session.ResourceStreamsAsync(resources.Select(resource => resource.Name), cancellation))
            .Where(row => row.Month.FirstDay() <= through && !(row.Month.LastDay() < from))
            .GroupBy(row => row.Month, row => row.Stream).OrderByDescending(month => month.Key);
        List<DisclosedDay> days = [];
        foreach (var month in months.TakeWhile(_ => days.Count == 0 || from is not null || question.Resource is not null))
        {
            IEnumerable<string> streams =
                question.Resource is null ? [.. month, .. await view.Session.SupplyStreamsAsync(month.Key, cancellation)] : month;
            days.AddRange((await view.Session.DaysAsync(streams, view.Position, cancellation)).Where(IsAsked));
        }

        var scope = new ReviewScope(view.Rulebook, question.Qse, planFrom) { Resource = question.Resource is null ? null : resources[0].Name };
        if (question.Resource is not null && days.FindAll(CopChecks.Reads) is { Count: > 0 } plans)
        {
            // Its plans are checked along with the others of its QSE.
            var qses = plans.SelectMany(plan => QseParts.Of(resources[0], plan)).Select(part => part.Qse).ToHashSet();
            resources = (await view.ResourcesAsync(new(question.AsOf), cancellation)).ConvertAll(tracked => tracked.Resource)
                .FindAll(other => qses.Any(qse => other.PeriodsUnder(qse).Any()));
            var others = await view.Session.PlansAsync(
                plans.Select(plan => plan.OperatingDay.ToYearMonth()).Distinct(), resources, view.Position, cancellation);
            days.AddRange(others.Where(day => IsAsked(day) && !scope.Shows(day)));
        }

        return DispatchReview.OfLedger(days, resources, scope);

        bool IsAsked(DisclosedDay day) => day.OperatingDay <= through && !(day.OperatingDay < from);
    }

    /// <summary>What a month's report needs for these Resources.</summary>
    public static async Task<List<DisclosedDay>> DisclosedAsync(
        this IQuerySession session, YearMonth month, IEnumerable<Resource> resources, long position, CancellationToken cancellation)
    {
        var streams = DisclosureLog.ResourceStreams(month, resources.Select(resource => resource.Name));
        return await session.DaysAsync([.. streams, .. await session.SupplyStreamsAsync(month, cancellation)], position, cancellation);
    }

    /// <summary>The COPs of these Resources, and every supply responsibility.</summary>
    public static async Task<List<DisclosedDay>> PlansAsync(
        this IQuerySession session, IEnumerable<YearMonth> months, List<Resource> resources, long position, CancellationToken cancellation)
    {
        List<DisclosedDay> days = [];
        foreach (var month in months)
        {
            var streams = DisclosureLog.ResourceStreams(month, resources.Select(resource => resource.Name));
            days.AddRange(await session.DaysAsync(streams, position, cancellation, Disclosure.ErcotCop));
            days.AddRange(await session.DisclosedAsync(month, [], position, cancellation));
        }

        return days;
    }
}
