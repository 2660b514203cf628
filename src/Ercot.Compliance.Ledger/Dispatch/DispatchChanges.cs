using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Dispatch;

internal static class DispatchChanges
{
    /// <summary>Whether a commit's days, or its changes to Resources' own records such as a late test, alter what a month's report states.</summary>
    public static async Task<bool> AlterAsync(
        IQuerySession session, YearMonth month, IEnumerable<ResourceChange> changes, IEnumerable<DayEvent> disclosed, Rulebook before,
        Rulebook after, CancellationToken cancellation)
    {
        var touching = changes.Where(change => change.From < month.Span().End).ToList();
        var news = disclosed.Where(@event => @event.Day.OperatingDay.ToYearMonth() == month).ToList();
        if (touching.Count + news.Count == 0)
        {
            return false;
        }

        var streams = news.Where(@event => @event.Day.IsOfResource()).Select(@event => StreamKeys.Resource(@event.Day.Name));
        var documents = (await session.DocumentsAsync(streams.Distinct(), cancellation)).Values
            .Concat(touching.Select(change => change.Before)).DistinctBy(document => document.Id).ToList();
        var days = await session.DisclosedAsync(month, documents.Judged(before), long.MaxValue, cancellation);
        if (news.Exists(@event => CopChecks.Reads(@event.Day)) || (days.Exists(CopChecks.Reads) && touching.Exists(change => change.MayMove())))
        {
            // A plan is checked against the other plans of its QSE.
            documents = [.. (await session.AllDocumentsAsync(cancellation)).UnionBy(documents, document => document.Id)];
            var others = await session.PlansAsync([month], documents.Judged(before), long.MaxValue, cancellation);
            days = [.. days.UnionBy(others, DisclosureLog.IdentityOf)];
        }

        var replaced = news.Select(@event => DisclosureLog.IdentityOf(@event.Day));
        var daysAfter = days.ExceptBy(replaced, DisclosureLog.IdentityOf).Concat(news.OfType<DayDisclosed>().Select(@event => @event.Day));
        var documentsAfter = touching.Select(change => change.After).UnionBy(documents, document => document.Id);
        return days.Count + news.Count > 0 && !Stated(days, documents, before).SetEquals(Stated(daysAfter, documentsAfter, after));

        HashSet<(string, string, string)> Stated(IEnumerable<DisclosedDay> its, IEnumerable<ResourceDocument> records, Rulebook rulebook) =>
            [.. DispatchMonth.Of(its, records.Judged(rulebook), rulebook, month.LastDay()).Statements()];
    }
}
