using System.Text.Json;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Reports;
using Marten;

namespace Ercot.Compliance.Ledger.Reporting;

/// <summary>The reports stream, folded.</summary>
internal sealed class IssuedReports(List<LedgerEvent> events)
{
    public IEnumerable<ReportIssued> All => events.OfType<ReportIssued>();

    /// <summary>The last revision of each issued month.</summary>
    public IEnumerable<ReportIssued> Current => All.GroupBy(issued => issued.Month).Select(revisions => revisions.Last());

    public static async Task<IssuedReports> LoadAsync(IQuerySession session, long position, CancellationToken cancellation) =>
        new(await session.EventsAsync(StreamKeys.Reports, position, cancellation));

    /// <summary>Flags, in the commit, each issued month whose rows the changes or the disclosed days alter.</summary>
    public static async Task<List<YearMonth>> FlagAsync(
        Commit commit, IReadOnlyList<ResourceChange> changes, MarketChange? market, Rulebook rulebookBefore, Rulebook rulebookAfter,
        IEnumerable<DayEvent> disclosed, CancellationToken cancellation)
    {
        var reports = await LoadAsync(commit.Session, long.MaxValue, cancellation);
        var altered = await reports.Current.OrderBy(issued => issued.Month).ToAsyncEnumerable()
            .Where(async (issued, token) => changes.Any(change => Alters(change, issued.Month)) || market?.AltersTests(issued.Month) == true
                || await DispatchChanges.AlterAsync(commit.Session, issued.Month, changes, disclosed, rulebookBefore, rulebookAfter, token))
            .ToListAsync(cancellation);
        foreach (var issued in altered.Where(issued => reports.FlaggedAt(issued) is null))
        {
            commit.Append(StreamKeys.Reports, new ReportOutdated(issued.Month, issued.Revision));
        }

        return altered.ConvertAll(issued => issued.Month);

        bool Alters(ResourceChange change, YearMonth month) => change.From < month.Span().End
            && ReportDifferences.Between(Rows(change.Before, rulebookBefore, month), Rows(change.After, rulebookAfter, month)).Count > 0;

        static MonthlyReport Rows(ResourceDocument document, Rulebook rulebook, YearMonth month) => MonthlyReports.Build(
            Resource.From(document.Record, rulebook) is { } resource ? [resource] : [], rulebook, month, month.LastDay().PlusDays(1));
    }

    public ReportIssued? Latest(YearMonth month) => All.LastOrDefault(issued => issued.Month == month);

    public Instant? FlaggedAt(ReportIssued issued) =>
        events.OfType<ReportOutdated>().FirstOrDefault(flag => (flag.Month, flag.Revision) == (issued.Month, issued.Revision))?.Stamp.RecordedAt;
}

internal static class FrozenFiles
{
    public static async Task<byte[]> FrozenFileAsync(
        this IQuerySession session, YearMonth month, int revision, string? qse, Format format, CancellationToken cancellation) =>
        await session.EventsWhereAsync(
            "stream_id = $1 and data ->> 'format' = $2", [StreamKeys.ReportFiles(month, revision, qse), format.Name()], cancellation)
            .Select(row => ((ReportFileFrozen)row.Event).Content())
            .FirstOrDefaultAsync(cancellation)
        ?? throw new NotFoundException($"Revision {revision} of the report for {month.InWords()} has no part for {qse}.");

    public static async Task<MonthlyReport> FrozenReportAsync(this IQuerySession session, ReportIssued issued, CancellationToken cancellation) =>
        JsonSerializer.Deserialize<MonthlyReport>(await session.FrozenFileAsync(issued.Month, issued.Revision, null, Format.Json, cancellation),
            Json.Output)!;
}
