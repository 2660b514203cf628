using Ercot.Compliance.Domain.Draft.Exemptions;

namespace Ercot.Compliance.Ledger.Queries;

/// <summary>Status, history and exemption.</summary>
internal static class QualificationQueries
{
    public static async Task<List<ServiceStatus>> StatusAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
        [.. (await StandingsAsync(view, question, cancellation)).Select(standing => ServiceStatus.Of(standing, question.AsOf))];

    public static async Task<List<ExemptionOutlook>> ExemptionAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
        [.. (await StandingsAsync(view, question, cancellation)).Select(standing => ExemptionOutlook.Of(standing, question.AsOf))];

    /// <summary>Oldest first. With no kinds named, all kinds.</summary>
    public static async Task<List<HistoryEntry>> HistoryAsync(
        this LedgerView view, Question question, IReadOnlyCollection<EntryKind> kinds, Reason? reason, CancellationToken cancellation) =>
    [
        .. from tracked in await view.ResourcesAsync(question, cancellation)
           from entry in question.Pick(tracked.Document.Entries)
           where (kinds.Count == 0 || kinds.Contains(entry.Kind)) && (reason ?? entry.Reason) == entry.Reason
           orderby entry.At
           select HistoryEntry.Of(entry),
    ];

    private static async Task<ParallelQuery<Standing>> StandingsAsync(LedgerView view, Question question, CancellationToken cancellation) =>
        from tracked in (await view.ResourcesAsync(question, cancellation)).AsParallel().AsOrdered()
        where Question.Fits(question.Qse, tracked.Resource.QseAtEndOf(question.AsOf))
        from service in question.ServicesOf(view.Rulebook)
        select Evaluation.AsOf(tracked.Resource, service, question.AsOf);
}
