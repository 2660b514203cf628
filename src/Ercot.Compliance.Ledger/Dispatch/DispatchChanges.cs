using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Resources;
using Marten;

namespace Ercot.Compliance.Ledger.Dispatch;

internal static class DispatchChanges
{
    /// <summary>Whether changes to Resources' own records, such as a late test, alter what the days already stored come to in a month.</summary>
    public static async Task<bool> AlterAsync(
        IQuerySession session, YearMonth month, IEnumerable<ResourceChange> changes, Rulebook before, Rulebook after, CancellationToken cancellation)
    {
        var touching = changes.Where(change => change.From < month.Span().End).ToList();
        var (old, now) = (Judged(touching.Select(change => change.Before), before), Judged(touching.Select(change => change.After), after));
        if (old.Count == 0 || await session.DisclosedAsync(month, old, long.MaxValue, cancellation) is not { Count: > 0 } days)
        {
            return false;
        }

        return !DispatchMonth.Of(days, old, month.LastDay()).Statements().SequenceEqual(DispatchMonth.Of(days, now, month.LastDay()).Statements());
    }

    private static List<Resource> Judged(IEnumerable<ResourceDocument> documents, Rulebook rulebook) =>
        [.. documents.Select(document => Resource.From(document.Record, rulebook)).OfType<Resource>()];
}
