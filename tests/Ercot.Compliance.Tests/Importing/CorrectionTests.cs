using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Tests.Importing;

public sealed class CorrectionTests
{
    private static readonly string Failed = RrsDeployment("UNIT_7", "2024-05-06T14:00", 100);

    [Fact]
    public async Task A_correction_withdraws_the_verdict_and_keeps_what_it_superseded()
    {
        await using var ledger = await DisqualifiedAsync();
        var recording = await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2024-05-06T14:00", 119));

        Assert.Contains("UNIT_7 RRS: disqualification of 2024-05-06 withdrawn (rrs-deployment)", recording.Changes.Select(change => change.Summary));
        Assert.Equal(["UNIT_7 qualified/test-passed", "UNIT_7 qualified/test-passed"], await ledger.HistoryAsync());
        var fact = (await ledger.AskAsync(view => view.FactsAsync(ledger.Today with { Resource = "UNIT_7" }, Cancellation)))[^1];
        Assert.Equal(("corrector", "The meter was wrong", "1.csv"), (fact.Current.Actor, fact.Current.Reason, fact.Current.File));
        Assert.Contains("actual 100 MW", Assert.Single(fact.Superseded).Description);
    }

    [Fact]
    public async Task A_withdrawn_fact_stays_out_when_its_file_is_imported_again_unless_as_a_correction()
    {
        await using var ledger = await DisqualifiedAsync();
        await ledger.RunAsync(new VoidFact("unit_7", "deployment/rrs/2024-05-06", "Another unit's"));

        var again = await ledger.ImportAsync(Failed);
        Assert.Null(again.Commit);
        Assert.Contains("was withdrawn and stays so", Assert.Single(again.Warnings));

        await ledger.CorrectAsync(Failed);
        Assert.Contains("UNIT_7 disqualified/rrs-deployment", await ledger.HistoryAsync());
    }

    [Fact]
    public async Task Withdrawing_one_hour_can_turn_a_month()
    {
        await using var ledger = await DisqualifiedAsync();
        var hours = Hours("UNIT_7,2024-03-01,1,0", "UNIT_7,2024-03-01,2,9");
        await ledger.ImportAsync(hours);
        var recording = await ledger.RunAsync(new VoidFact("UNIT_7", "hour/2024-03-01/2", "Frozen telemetry"));

        Assert.Equal("UNIT_7 Regulation: incident of 2024-04-01 withdrawn (regulation-month)", Assert.Single(recording.Changes).Summary);
        Assert.Null((await ledger.ImportAsync(hours)).Commit);
        var withdrawn = Assert.Single(
            (await ledger.AskAsync(view => view.ExplainAsync(ledger.Today with { Resource = "UNIT_7" }, Cancellation))).Withdrawn);
        Assert.Equal(("hour/2024-03-01/02", "Frozen telemetry", 3), (withdrawn.Key, withdrawn.Current.Reason, withdrawn.Superseded.Single().Line));
    }

    [Theory]
    [InlineData("registration", "A reason", "has other facts")]
    [InlineData("deployment/rrs/2024-05-07", "A reason", "The nearest known name is deployment/rrs/2024-05-06T14:00:00-05:00")]
    [InlineData("deployment/", "A reason", "fits 2 facts")]
    [InlineData("hour/2024-03-01/2", "A reason", "no standing score")]
    [InlineData("test-passed", " ", "A reason is required")]
    public async Task A_withdrawal_that_is_unclear_or_would_orphan_facts_is_refused(string key, string reason, string message)
    {
        await using var ledger = await DisqualifiedAsync();
        await ledger.ImportAsync(RrsDeployment("UNIT_7", "2023-11-20T09:00", 120));
        var refusal = await Assert.ThrowsAnyAsync<RefusedException>(() => ledger.RunAsync(new VoidFact("UNIT_7", key, reason)));
        Assert.Contains(message, Cli.Shell.FlagAdvice.Phrasing.Of(refusal));
    }

    [Fact]
    public async Task A_corrected_kind_leaves_old_deployments_not_assessed_and_never_passed()
    {
        await using var ledger = await DisqualifiedAsync();
        await ledger.CorrectAsync(Resources("UNIT_7,QALPHA,load,2020-01-01"));
        Assert.Equal(["UNIT_7 warning/not-assessed"], (await ledger.HistoryAsync()).Skip(2));
    }

    private static async Task<TestLedger> DisqualifiedAsync()
    {
        var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Failed));
        return ledger;
    }
}
