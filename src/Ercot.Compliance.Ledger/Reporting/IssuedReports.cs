using System.Text.Json;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Dispatch;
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

    /// <summary>The issued months, not yet flagged, that this release would report otherwise than they were frozen.</summary>
    public static async Task<List<YearMonth>> NoLongerAsFrozenAsync(
        IQuerySession session, List<Resource> resources, Rulebook rulebook, CancellationToken cancellation)
    {
        var reports = await LoadAsync(session, long.MaxValue, cancellation);
        List<YearMonth> months = [];
        foreach (var issued in reports.Current.Where(issued => reports.FlaggedAt(issued) is null).OrderBy(issued => issued.Month))
        {
            var disclosed = await session.DisclosedAsync(issued.Month, resources, long.MaxValue, cancellation);
            var now = MonthlyReports.Build(resources, rulebook, issued.Month, issued.Month.LastDay().PlusDays(1), disclosed);
            if (ReportDifferences.Between(await session.FrozenReportAsync(issued, cancellation), now).Count > 0)
            {
                months.Add(issued.Month);
            }
        }

        return months;
    }

    /// <summary>The issued months whose rows the changes or the disclosed days alter.</summary>
    public ValueTask<List<YearMonth>> AlteredAsync(
        IQuerySession session, IReadOnlyList<ResourceChange> changes, MarketChange? market, Rulebook rulebookBefore, Rulebook rulebookAfter,
        IEnumerable<DayEvent> disclosed, CancellationToken cancellation)
    {
        return Current.Select(issued => issued.Month).Order().ToAsyncEnumerable()
            .Where(async (month, token) => changes.Any(change => Alters(change, month)) || market?.AltersTests(month) == true
                || await DispatchChanges.AlterAsync(session, month, changes, disclosed, rulebookBefore, rulebookAfter, token))
            .ToListAsync(cancellation);

        bool Alters(ResourceChange change, YearMonth month) => change.From < month.Span().End
            && ReportDifferences.Between(Rows(change.Before, rulebookBefore, month), Rows(change.After, rulebookAfter, month)).Count > 0;

        static MonthlyReport Rows(ResourceDocument document, Rulebook rulebook, YearMonth month) => MonthlyReports.Build(
            Resource.From(document.Record, rulebook) is { } resource ? [resource] : [], rulebook, month, month.LastDay().PlusDays(1));
    }

    public void Flag(Commit commit, IEnumerable<YearMonth> months)
    {
        foreach (var issued in months.Select(month => Latest(month)!).Where(issued => FlaggedAt(issued) is null))
        {
            commit.Append(StreamKeys.Reports, new ReportOutdated(issued.Month, issued.Revision));
        }
    }

    public ReportIssued? Latest(YearMonth month) => All.LastOrDefault(issued => issued.Month == month);

    public Instant? FlaggedAt(ReportIssued issued) =>
        events.OfType<ReportOutdated>().FirstOrDefault(flag => (flag.Month, flag.Revision) == (issued.Month, issued.Revision))?.Stamp.RecordedAt;
}

internal static class FrozenFiles
{
    public static async Task<byte[]> FrozenFileAsync(
        this IQuerySession session, YearMonth month, int revision, string? qse, Format format, CancellationToken cancellation) =>
        await session.FileEventsAsync(StreamKeys.ReportFiles(month, revision, qse), format.Name(), cancellation)
            .Select(@event => ((ReportFileFrozen)@event).Content())
            .FirstOrDefaultAsync(cancellation)
        ?? throw new NotFoundException($"Revision {revision} of the report for {month.InWords()} has no part for {qse}.");

    public static async Task<MonthlyReport> FrozenReportAsync(this IQuerySession session, ReportIssued issued, CancellationToken cancellation) =>
        JsonSerializer.Deserialize<MonthlyReport>(await session.FrozenFileAsync(issued.Month, issued.Revision, null, Format.Json, cancellation),
            Json.Output)!;
}
