using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Tests.Audit;

public sealed class KnownAtTests
{
    private const string Disqualified = "UNIT_7 disqualified/rrs-deployment";

    private static readonly Duration Tick = Duration.FromNanoseconds(1000);

    [Fact]
    public async Task A_fact_is_known_from_the_instant_it_was_recorded_and_a_correction_does_not_reach_back()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit);
        var recorded = (await ledger.ImportAsync(RrsDeployment("UNIT_7", "2024-05-06T14:00", 100))).RecordedAt!.Value;
        var corrected = (await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2024-05-06T14:00", 120))).RecordedAt!.Value;

        Assert.DoesNotContain(Disqualified, await ledger.HistoryAsync(recorded - Tick));
        Assert.Contains(Disqualified, await ledger.HistoryAsync(recorded));
        Assert.Contains(Disqualified, await ledger.HistoryAsync(corrected - Tick));
        Assert.DoesNotContain(Disqualified, await ledger.HistoryAsync(corrected));
        Assert.Empty(await ledger.HistoryAsync(At("2001-01-01")));

        var notices = await ledger.AskAsync(view => view.NoticesAsync(ledger.Today, null, Cancellation), recorded);
        Assert.Equal(7, notices.Count(notice => notice is { Attempts: 0, Retraction: false }));
        Assert.Equal(7, notices.Count);
    }

    [Fact]
    public async Task The_past_is_judged_by_the_rulebook_that_was_in_force_then()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var recorded = (await ledger.ImportAsync(QualifiedUnit.Append(RrsDeployment("UNIT_7", "2024-05-06T14:00", 100)))).RecordedAt;
        await ledger.RunAsync(new AdoptRulebook(BuiltInRulebooks.Find("nodal-two-strike")!, "A decision"));

        Assert.DoesNotContain(Disqualified, await ledger.HistoryAsync());
        Assert.Contains(Disqualified, await ledger.HistoryAsync(recorded));
    }

    [Fact]
    public async Task An_answer_beside_a_slow_import_waits_for_it_and_so_never_changes()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var before = (await ledger.ImportAsync(QualifiedUnit)).RecordedAt;

        // A writer that has taken its recorded time and has not yet committed.
        await using var session = ledger.Database.Store.LightweightSession();
        var slow = await Commit.BeginAsync(session, "slow", null, Cancellation);
        slow.Append(
            StreamKeys.Resource("UNIT_7"),
            new FactRecorded(new ResourceEvent(At("2024-01-01"), EventName.Disqualified, Service.Rrs), new("slow.csv", 2)));
        var during = await session.Connection.NowAsync(Cancellation);

        var asked = ledger.HistoryAsync(during);
        await UntilAsync(
            async () => asked.IsCompleted || await ledger.ScalarAsync<bool>(
                "select exists (select from pg_stat_activity where datname = current_database() and query like 'select pg_try_advisory%')"),
            "the query waits or answers");
        Assert.Equal(2, (await ledger.HistoryAsync(before)).Count);
        Assert.Equal(2, (await ledger.HistoryAsync()).Count);
        await Assert.ThrowsAsync<InvalidOperationException>(() => slow.SaveAsync("import", Cancellation));
        await QualificationProjection.ApplyAsync(slow, [], Cancellation);
        await slow.SaveAsync("import", Cancellation);

        Assert.Contains("UNIT_7 disqualified/ercot-decision", await asked);
        Assert.Equal(await asked, await ledger.HistoryAsync(during));
    }

    [Fact]
    public async Task An_instant_that_has_not_passed_is_refused()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await Assert.ThrowsAsync<RefusedException>(() => ledger.HistoryAsync(At("2200-01-01")));
    }

    [Theory]
    [InlineData("deadlock_detected")]
    [InlineData("disk_full")]
    public async Task A_commit_that_fails_is_not_tried_again_without_the_lock(string failure)
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.SqlAsync($"""
            create sequence attempts;
            create function fail_once() returns trigger language plpgsql as
                $$ begin if nextval('attempts') = 1 then raise {failure}; end if; return new; end $$;
            create trigger obstacle before insert on ercot.mt_doc_notice_book for each row execute function fail_once()
            """);

        await Assert.ThrowsAnyAsync<Exception>(() => ledger.ImportAsync(QualifiedUnit));
        Assert.Empty(await ledger.HistoryAsync());
        Assert.Equal(2, (await ledger.ImportAsync(QualifiedUnit)).Commit);
    }
}
