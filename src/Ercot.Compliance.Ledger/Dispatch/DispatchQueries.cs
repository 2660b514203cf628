using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Queries;
using Marten;

namespace Ercot.Compliance.Ledger.Dispatch;

internal static class DispatchQueries
{
    /// <summary>With no first day: all of a named Resource's days, or else the last month that has any, since a market's year is vast.</summary>
    public static async Task<DispatchReview> DispatchAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var resources = (await view.ResourcesAsync(question, cancellation)).ConvertAll(tracked => tracked.Resource);
        var months = (await view.Session.ResourceStreamsAsync(resources.Select(resource => resource.Name), cancellation))
            .Where(row => row.Month.FirstDay() <= question.AsOf && !(row.Month.LastDay() < question.From))
            .GroupBy(row => row.Month, row => row.Stream).OrderByDescending(month => month.Key);
        List<DisclosedDay> days = [];
        foreach (var month in months.TakeWhile(_ => days.Count == 0 || question.From is not null || question.Resource is not null))
        {
            IEnumerable<string> streams =
                question.Resource is null ? [.. month, .. await view.Session.SupplyStreamsAsync(month.Key, cancellation)] : month;
            days.AddRange((await view.Session.DaysAsync(streams, null, view.Position, cancellation))
                .Where(day => day.OperatingDay <= question.AsOf && !(day.OperatingDay < question.From)));
        }

        return DispatchReview.OfLedger(days, resources, question.Qse);
    }

    /// <summary>What a month's report needs for these Resources.</summary>
    public static async Task<List<DisclosedDay>> DisclosedAsync(
        this IQuerySession session, YearMonth month, IEnumerable<Resource> resources, long position, CancellationToken cancellation)
    {
        var streams = DisclosureLog.ResourceStreams(month, resources.Select(resource => resource.Name));
        return await session.DaysAsync([.. streams, .. await session.SupplyStreamsAsync(month, cancellation)], null, position, cancellation);
    }
}
