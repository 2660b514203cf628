using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.CapacityTests;

/// <summary>Tells a QSE's Compliance Representative what went wrong in its capacity tests, and takes back what no longer follows.</summary>
internal static class CapacityNotices
{
    private const int ReminderDays = 7;

    /// <param name="tellFrom">Findings on earlier tests are history, unless the QSE has been told of that test before.</param>
    /// <returns>A line for each test whose result changed.</returns>
    public static List<string> Make(Outbox outbox, TestsChange change, Instant tellFrom, Instant now)
    {
        var (stream, before, after) = (StreamKeys.ResourceNotices(change.Resource), change.Before, change.After);
        var findings = after.SelectMany(TestStatements.Findings).ToList();
        var told = outbox[stream].Standing().Where(notice => notice.Cause.StartsWith(TestJudgement.IdPrefix, StringComparison.Ordinal)).ToList();
        foreach (var notice in told.Where(notice => !findings.Exists(finding => finding.Id == notice.Cause)))
        {
            outbox.Raise(stream, Letters.Retraction(notice));
        }

        var known = before.SelectMany(TestStatements.Findings).Select(old => (old.Id, old.Test.Qse));
        foreach (var finding in findings.ExceptBy(known, finding => (finding.Id, finding.Test.Qse)))
        {
            if ((finding.Test.At >= tellFrom && finding.Test.At <= now)
                || outbox[stream].Notices.Any(earlier => Concerns(earlier.Notice, finding.Test)))
            {
                outbox.Raise(stream, Letter(finding));
            }
        }

        return
        [
            .. before.ExceptBy(after.Select(test => test.Id), test => test.Id).Select(test => $"{test.Name()}: withdrawn"),
            .. after.ExceptBy(before.Select(TestStatements.AsReported), TestStatements.AsReported)
                .Select(test => $"{test.Name()}: {test.Result.Name()}"),
        ];
    }

    public static bool Concerns(Notice notice, JudgedTest test) => notice.Cause.StartsWith(test.Id + "/", StringComparison.Ordinal);

    /// <summary>Once for each duty, in its last week. These come round too often for the earlier reminders of a term.</summary>
    public static void Remind(Outbox outbox, Resource resource, LocalDate today)
    {
        foreach (var deadline in Deadline.OfDuties(resource, today)
            .Where(deadline => deadline.DaysLeft is <= ReminderDays and >= -Announcements.RecentDays))
        {
            outbox.Raise(StreamKeys.ResourceNotices(resource.Name), Letters.Reminder(deadline, resource.QseAtEndOf(today), ReminderDays) with
            {
                Subject = $"Reminder: {resource.Name}, {deadline.Kind.Name().Replace('-', ' ')} {deadline.Date.Iso()}",
            });
        }
    }

    private static Notice Letter(TestFinding finding) => new(
        "", finding.Id, finding.Test.Resource, finding.Test.Qse, Recipient.ComplianceRepresentative, finding.Subject,
        $"""
        {finding.Explanation}

        Resource:  {finding.Test.Resource}
        QSE:       {finding.Test.Qse}
        Test:      {finding.Test.At.Clock()} Central Prevailing Time
        Protocols: {finding.Test.Rule}
        """);
}
