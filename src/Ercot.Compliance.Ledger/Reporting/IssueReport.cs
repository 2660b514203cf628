using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Reports;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Reporting;

/// <summary>Freezes the next revision of a month's report and sends it, with the month's verdicts.</summary>
public sealed record IssueReport : Command, IYields<Issuance>
{
    internal IssueReport(YearMonth month) => Month = month;

    internal YearMonth Month { get; }

    /// <summary>The schedule issues a month once. A further revision is an officer's decision.</summary>
    internal bool FirstRevisionOnly { get; init; }
}

/// <param name="Issued">False when nothing differed from the last revision, which then stands.</param>
internal sealed record Issuance(YearMonth Month, int Revision, bool Issued, IReadOnlyList<string> Differences) : Outcome;

public static class IssueReportHandler
{
    public static async Task<Outcome> Handle(
        IssueReport command, IDocumentSession session, IMessageBus bus, LedgerSettings settings, CancellationToken cancellation)
    {
        var (month, today) = (command.Month, settings.Clock.Today());
        if (today <= month.LastDay())
        {
            throw new RefusedException($"{month.InWords()} is still open. Its report can be issued from {month.LastDay().PlusDays(1).Iso()}.");
        }

        var commit = await Commit.BeginAsync(session, command.Actor, null, cancellation);
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        var documents = await session.AllDocumentsAsync(cancellation);
        var resources = documents.Select(document => Resource.From(document.Record, rulebook)).OfType<Resource>().ToList();
        var disclosed = await session.DisclosedAsync(month, resources, long.MaxValue, cancellation);
        var report = MonthlyReports.Build(resources, rulebook, month, today, disclosed) with { LedgerPosition = commit.Stamp.Commit - 1 };

        var last = (await IssuedReports.LoadAsync(session, long.MaxValue, cancellation)).Latest(month);
        var previous = last is null ? null : await session.FrozenReportAsync(last, cancellation);
        var market = Revise(report, previous, (last?.Revision ?? 0) + 1, commit.Stamp);
        if (last is not null && (command.FirstRevisionOnly || market.Issue.Differences.Count == 0))
        {
            return new Issuance(month, last.Revision, false, []);
        }

        // A QSE that a correction took out of the month still learns of that.
        var qses = report.Qses.Concat(previous?.Qses ?? []).Select(row => row.Qse).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var parts = qses.ConvertAll(qse => Revise(report.For(qse), previous?.For(qse), market.Issue.Revision, commit.Stamp));
        commit.Append(
            StreamKeys.Reports, new ReportIssued(month, market.Issue.Revision, report.LedgerPosition, rulebook.Name, qses, market.Issue.Differences));
        Freeze(commit, [market, .. parts]);

        var verdicts = report.Incidents.Concat(report.Disqualifications).ToDictionary(row => row.Id, row => row.Qse);
        var entries = documents.SelectMany(document => document.Entries)
            .Where(entry => entry.IsMonthVerdict() && verdicts.ContainsKey(entry.Id)).ToList();
        var outbox = await Outbox.OpenAsync(
            commit, entries.Select(entry => StreamKeys.ResourceNotices(entry.Resource)).Concat(qses.Select(StreamKeys.QseNotices)), cancellation);
        entries.ForEach(entry => outbox.Tell(entry, verdicts[entry.Id]));
        foreach (var (qse, part) in qses.Zip(parts).Where(pair => last is null || pair.Second.Issue.Differences.Count > 0))
        {
            outbox.Raise(StreamKeys.QseNotices(qse), Letters.Report(part.Report, qse, part.Issue));
        }

        await outbox.PostAsync(bus);
        await commit.SaveAsync("issue", cancellation);
        return new Issuance(month, market.Issue.Revision, true, market.Issue.Differences) { Deliveries = outbox.Deliveries };
    }

    private static (MonthlyReport Report, ReportIssue Issue) Revise(MonthlyReport report, MonthlyReport? previous, int revision, Stamp stamp)
    {
        var issue = new ReportIssue(revision, stamp.RecordedAt, stamp.Actor, previous is null ? [] : ReportDifferences.Between(previous, report));
        return (report with { Issue = issue }, issue);
    }

    private static void Freeze(Commit commit, List<(MonthlyReport Report, ReportIssue Issue)> parts)
    {
        var files = parts.SelectMany(_ => Enum.GetValues<Format>(), (part, format) => (part.Report, part.Issue, Format: format))
            .AsParallel().AsOrdered()
            .Select(job => (
                Stream: StreamKeys.ReportFiles(job.Report.Month, job.Issue.Revision, job.Report.Qse),
                File: ReportFileFrozen.Of(job.Format, MonthlyReportFile.Render(job.Report, job.Format))));
        foreach (var (stream, file) in files)
        {
            commit.Append(stream, file);
        }
    }
}
