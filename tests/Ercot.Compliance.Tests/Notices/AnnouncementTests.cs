using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Deadlines;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Incidents;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Tests.Notices;

/// <summary>Which notices are raised, and when.</summary>
public sealed class AnnouncementTests
{
    [Fact]
    public async Task Loading_old_history_tells_only_of_the_last_35_days_unless_asked()
    {
        await using var ledger = await TestLedger.CreateAsync("2024-05-10T12:00");
        var loaded = await ledger.ImportAsync(
            [.. QualifiedUnit, Events("UNIT_7,2024-04-04T23:59,test-failed,rrs", "UNIT_7,2024-04-05,test-failed,rrs")]);
        Assert.Equal((1, 1), (loaded.Deliveries.Count, loaded.NotNotified));

        var asked = await ledger.RunAsync(new ImportFacts(Batch(Events("UNIT_7,2023-06-01,test-failed,rrs"))) { NotifyFrom = Day("2023-01-01") });
        Assert.Single(asked.Deliveries);
    }

    [Fact]
    public async Task What_a_correction_causes_is_told_however_old_and_what_nobody_was_told_is_not_retracted()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(RrsDeployment("UNIT_7", "2023-05-06T14:00", 100)));
        Assert.Empty((await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2023-05-06T14:00", 120))).Deliveries);

        var told = await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2023-05-06T14:00", 101));
        var retracted = await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2023-05-06T14:00", 121));
        var restored = await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2023-05-06T14:00", 102));
        Assert.Equal(21, told.Notices.Concat(retracted.Notices).Concat(restored.Notices).Distinct().Count());
    }

    [Fact]
    public async Task A_change_of_QSE_that_is_recorded_late_tells_the_new_one_and_retracts_from_the_former()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var first = await ledger.ImportAsync(QualifiedUnit.Append(Events("UNIT_7,2024-05-06,test-failed,rrs")));
        await ledger.ImportAsync(Csv("resource,at,event,qse", "UNIT_7,2024-05-01,qse-changed,QBRAVO"));

        var notices = await NoticesAsync(ledger);
        var cause = notices.Single(notice => notice.Id == first.Notices.Single()).Cause;
        Assert.Equal(
            [("QALPHA", false), ("QALPHA", true), ("QBRAVO", false)],
            notices.Where(notice => notice.Cause == cause).Select(notice => (notice.Qse, notice.Retraction)));
    }

    [Fact]
    public async Task A_weekly_warning_goes_out_when_its_Monday_comes_even_after_long_downtime_and_reaches_the_feed()
    {
        await using var ledger = await TestLedger.CreateAsync("2024-05-10T12:00");
        Assert.Empty((await ledger.ImportAsync(QualifiedUnit.Append(Hours("UNIT_7,2024-05-08,1,9")))).Deliveries);
        var cursor = Assert.Single(await ledger.AskAsync(view => view.FeedAsync(0, 10, null, Cancellation).AsTask())).Cursor;

        ledger.Clock.Reset(At("2024-05-12T23:59"));
        Assert.Empty((await ledger.RunAsync(new RunDuties())).Deliveries);
        ledger.Clock.Reset(At("2024-09-01"));
        await ledger.RunAsync(new RunDuties());
        Assert.Empty((await ledger.RunAsync(new RunDuties())).Deliveries);

        Assert.Equal(Recipient.DesignatedOfficer, Assert.Single(await NoticesAsync(ledger)).To);
        var item = Assert.Single(await ledger.AskAsync(view => view.FeedAsync(cursor, 10, "qalpha", Cancellation).AsTask()));
        Assert.Equal([Reason.RegulationWeek, Reason.RegulationMonth], item.Changes.Select(change => change.Entry.Reason));
        Assert.Empty(await ledger.AskAsync(view => view.FeedAsync(0, 10, "QBRAVO", Cancellation).AsTask()));
    }

    [Fact]
    public async Task A_term_is_reminded_of_at_90_30_and_7_days_and_downtime_sends_only_the_nearest()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit[0], Events("UNIT_7,2020-03-10,test-passed,rrs"));
        List<int> raised = [];
        foreach (var daysLeft in new[] { 91, 90, 89, 5, 0, -1 })
        {
            ledger.Clock.Reset(Day("2025-03-09").PlusDays(-daysLeft).Start());
            raised.Add((await ledger.RunAsync(new RunDuties())).Deliveries.Count);
        }

        Assert.Equal([0, 1, 0, 1, 0, 0], raised);
    }

    [Fact]
    public async Task The_schedule_issues_every_report_that_fell_due_while_it_was_down()
    {
        // The ledger is created by the database's clock, so this test starts from the real month.
        var month = SystemClock.Instance.Today().ToYearMonth();
        await using var ledger = await TestLedger.CreateAsync(month.PlusMonths(3).OnDayOfMonth(9).Iso());
        await ledger.ImportAsync(QualifiedUnit);
        var due = await ledger.AskAsync(view => view.DueAsync(ledger.Today, 1, 10, Cancellation));
        Assert.Equal(1, due.Last(deadline => deadline.Kind == DeadlineKind.ReportDue).DaysLeft);

        // Two at once, as while the schedule moves from one node to another.
        await Task.WhenAll(DutyAgent.RoundAsync(ledger.Commands, Cancellation), DutyAgent.RoundAsync(ledger.Commands, Cancellation));
        Assert.Equal([month, month.PlusMonths(1)], (await IssuedAsync()).SkipWhile(issued => issued < month));

        async Task<List<YearMonth>> IssuedAsync() =>
            (await ledger.AskAsync(view => view.RevisionsAsync(null, Cancellation))).ConvertAll(row => row.Month);
    }

    [Fact]
    public async Task Handling_an_incident_keeps_its_notes_and_changes_no_verdict()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(RrsDeployment("UNIT_7", "2023-05-06T14:00", 100)));
        var history = await ledger.HistoryAsync();
        var id = Assert.Single(await ledger.AskAsync(view => view.IncidentsAsync(ledger.Today, IncidentState.Open, Cancellation))).Id;

        await Assert.ThrowsAsync<NotFoundException>(
            () => ledger.RunAsync(new HandleIncident(id, IncidentState.Acknowledged, null) { OnlyQse = "QBRAVO" }));
        await Assert.ThrowsAsync<RefusedException>(() => ledger.RunAsync(new HandleIncident(id, IncidentState.Disputed, null)));
        await ledger.RunAsync(new HandleIncident(id, IncidentState.Acknowledged, null));
        await ledger.RunAsync(new HandleIncident(id, IncidentState.Disputed, "=The meter was out"));
        await ledger.RunAsync(new HandleIncident(id, IncidentState.Closed, "Upheld"));
        await ledger.RunAsync(new HandleIncident(id, IncidentState.Closed, "Upheld"));
        await Assert.ThrowsAsync<RefusedException>(() => ledger.RunAsync(new HandleIncident(id, IncidentState.Disputed, "Again")));

        var incident = Assert.Single(await ledger.AskAsync(view => view.IncidentsAsync(ledger.Today, IncidentState.Closed, Cancellation)));
        Assert.Equal([null, "=The meter was out", "Upheld"], incident.Handling.Select(note => note.Note));
        Assert.Equal(history, await ledger.HistoryAsync());
    }

    private static Task<List<NoticeSummary>> NoticesAsync(TestLedger ledger) =>
        ledger.AskAsync(view => view.NoticesAsync(ledger.Today, null, Cancellation));
}
