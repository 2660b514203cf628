using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>The wording of notices. The outbox gives each its id.</summary>
internal static class Letters
{
    public static Notice Of(HistoryEntry entry, string qse, Recipient to)
    {
        var subject = $"{EntryChange.Name(entry.Resource, entry.Service, entry.Kind, entry.At)} ({entry.Reason.Name()})";
        var consequence = entry is { Kind: EntryKind.Disqualified, Reason: not Reason.TelemetryValidation }
            ? $"\n\nThe Resource may not provide {entry.Service.Title()} until it passes a qualification test."
            : "";
        var body = $"""
            {entry.Explanation}{consequence}

            Resource:  {entry.Resource}
            QSE:       {qse}
            Service:   {entry.Service.Title()}
            Effective: {entry.At.Clock()} Central Prevailing Time
            Protocols: {entry.Rule}
            Entry:     {entry.Id}
            """;
        return new("", entry.Id, entry.Resource, qse, to, subject, body) { Entry = entry };
    }

    public static Notice Retraction(Notice notice) => notice with
    {
        Retracts = notice.Id,
        Subject = $"Retracted: {notice.Subject}",
        Body = $"Notice {notice.Id} is retracted. On the record as it now stands, what it reported no longer follows. It read:\n\n{notice.Body}",
    };

    public static Notice Reminder(Deadline deadline, string qse, int daysBefore) => new(
        "", $"{deadline.Id}/{daysBefore}", deadline.Resource, qse, Recipient.ComplianceRepresentative,
        $"Reminder: {deadline.Resource} {deadline.Service?.Title()}, {deadline.Kind.Name().Replace('-', ' ')} {deadline.Date.Iso()}",
        $"{deadline.Date.Iso()}: {deadline.Description}");

    public static Notice Report(MonthlyReport report, string qse, ReportIssue issue)
    {
        var differences = issue.Differences.Count == 0
            ? ""
            : "\n\nSince the last revision:\n" + string.Join('\n', issue.Differences.Select(line => "- " + line));
        var uncertain = report.EnergyDeployment?.Count(month => month.IsUncertain()) is > 0 and var count
            ? $" {Say.Count(count, "energy deployment result is", "energy deployment results are")} uncertain for lack of telemetry."
            : "";
        return new(
            "", $"report/{report.Month.Iso()}/{issue.Revision}", null, qse, Recipient.ComplianceRepresentative,
            $"{qse}: Ancillary Service performance for {report.Month.InWords()}, revision {issue.Revision}",
            $"The report is attached. It lists {Say.Count(report.Incidents.Count, "incident")} and "
            + $"{Say.Count(report.Disqualifications.Count, "disqualification")}.{uncertain}{differences}")
        {
            Report = new(report.Month, issue.Revision),
        };
    }
}
