using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Upgrades;

namespace Ercot.Compliance.Tests.Formats;

/// <summary>What an upgrade does when this release's rules are not those of the ledger. A rulebook slipped in unannounced stands for them.</summary>
public sealed class MendedRuleTests
{
    private const string Disqualified = "UNIT_7 disqualified/rrs-deployment";

    private static readonly Rulebook OneStrike = BuiltInRulebooks.Default, TwoStrikes = BuiltInRulebooks.Find("nodal-two-strike")!;

    private static readonly string[] FailedOnce = [.. QualifiedUnit, RrsDeployment("UNIT_7", "2023-04-06T14:00", 100)];

    [Fact]
    public async Task A_verdict_that_falls_is_retracted_and_its_report_flagged_while_what_was_told_stays()
    {
        await using var ledger = await TestLedger.CreateAsync("2023-05-02T12:00");
        await ledger.ImportAsync(FailedOnce);
        await ledger.RunAsync(new IssueReport(Month("2023-03")));
        await ledger.RunAsync(new IssueReport(Month("2023-04")));
        var told = await NoticesAsync(ledger);
        await SlipInAsync(ledger, RulebookAdopted.Of(TwoStrikes with { Name = OneStrike.Name }));

        var effect = (await ledger.RunAsync(new UpgradeLedger())).Effect!;

        Assert.Contains("UNIT_7 RRS: disqualification of 2023-04-06 withdrawn (rrs-deployment)", effect.Changes.Select(change => change.Summary));
        Assert.DoesNotContain(Disqualified, await ledger.HistoryAsync());
        Assert.Equal([false, true], (await ledger.AskAsync(view => view.RevisionsAsync(null, Cancellation))).Select(issued => issued.Outdated));
        var notices = await NoticesAsync(ledger);
        Assert.Equal(told, notices[..told.Count]);
        Assert.Equal(
            Enumerable.Repeat("Retracted: UNIT_7 RRS: disqualification of 2023-04-06 (rrs-deployment)", 4),
            notices[told.Count..].Select(notice => notice.Subject));
        Assert.Null((await ledger.RunAsync(new UpgradeLedger())).Effect);
    }

    [Fact]
    public async Task A_verdict_that_arises_is_told_however_old_it_is()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.RunAsync(new AdoptRulebook(TwoStrikes, "A decision"));
        Assert.Empty((await ledger.ImportAsync(FailedOnce)).Deliveries);
        await SlipInAsync(ledger, RulebookAdopted.Of(OneStrike));

        await ledger.RunAsync(new UpgradeLedger());

        Assert.Contains(Disqualified, await ledger.HistoryAsync());
        Assert.Equal(
            Enumerable.Repeat("UNIT_7 RRS: disqualification of 2023-04-06 (rrs-deployment)", 4),
            (await NoticesAsync(ledger)).Select(notice => notice.Subject));
    }

    [Fact]
    public async Task A_stored_rulebook_gets_the_values_that_it_lacks_and_keeps_its_own()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(FailedOnce);
        var own = RulebookYaml.Parse("{ name: own, extends: nodal, parameters: { term-years: { value: 7, unit: years } } }", "own.yaml");
        var then = await SlipInAsync(ledger, RulebookAdopted.Of(own with
        {
            Parameters = own.Parameters.Where(pair => pair.Key != Setting.RrsFailures).ToDictionary(),
            Paragraphs = own.Paragraphs.Where(pair => pair.Key != Clause.RrsDisqualification).ToDictionary(),
        }));

        await ledger.RunAsync(new UpgradeLedger());

        var stored = (await ledger.AskAsync(view => view.Session.AdoptionsAsync(view.Position, Cancellation)))[^1];
        Assert.Equal("Upgrade to format 2", stored.Stamp.Reason);
        Assert.Equal((7, 1), (stored.Rulebook[Setting.TermYears].Value, stored.Rulebook[Setting.RrsFailures].Value));
        Assert.Contains(Disqualified, await ledger.HistoryAsync());
        Assert.Contains(Disqualified, await ledger.HistoryAsync(then));
    }

    [Theory]
    [InlineData("nodal", "nodal")]
    [InlineData("own", "FILE")]
    public async Task Status_names_the_rules_that_have_come_since_until_the_rulebook_is_adopted_again(string name, string argument)
    {
        await using var ledger = await TestLedger.CreateAsync();
        var older = OneStrike with { Name = name, Extends = "nodal", Rules = OneStrike.Rules.Remove(Rule.Recalls).Remove(Rule.Settlement) };
        await SlipInAsync(ledger, new(older, [.. Enum.GetValues<Rule>().Except([Rule.Recalls, Rule.LoadResponse])]));
        using var user = new CliUser { Variables = { ["ERCOT_COMPLIANCE_DB"] = ledger.Database.Place.Server! } };

        Assert.Contains(
            $"Warning: This release's nodal has rules that the ledger's copy of {name} lacks, so they are not applied: recalls. "
            + $"To see what they would change, and then adopt them: ercot-compliance rulebook set {argument} --reason TEXT",
            (await user.RunAsync("status")).Error);

        await ledger.RunAsync(new AdoptRulebook(older, "We do without them"));
        Assert.Null(await ledger.AskAsync(view => view.NewerRulesAsync(Cancellation)));
    }

    private static async Task<Instant> SlipInAsync(TestLedger ledger, RulebookAdopted adoption)
    {
        await using var session = ledger.Database.Store.LightweightSession();
        var commit = await Commit.BeginAsync(session, "officer", null, Cancellation);
        commit.Append(StreamKeys.Rulebook, adoption);
        Ledger.Storage.LedgerSchema.SetFormat(session, 1);
        await commit.SaveAsync("rulebook", Cancellation);
        return commit.Stamp.RecordedAt;
    }

    private static Task<List<Domain.Notices.NoticeSummary>> NoticesAsync(TestLedger ledger) =>
        ledger.AskAsync(view => view.NoticesAsync(ledger.Today, null, Cancellation));
}
