using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Tests.Audit;

public sealed class ExplainTests
{
    private static readonly string Failed = RrsDeployment("UNIT_7", "2024-05-06T14:00", 100);

    [Fact]
    public async Task A_disqualification_opens_onto_its_rule_its_line_and_who_was_told()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit);
        var recording = await ledger.ImportAsync(Failed);

        var explanation = await ledger.AskAsync(
            view => view.ExplainAsync(ledger.Today with { Resource = "unit_7", Service = Service.Rrs }, Cancellation));
        var entry = Assert.Single(explanation.Services).Entries[^1];
        Assert.Equal(EntryKind.Disqualified, entry.Entry.Kind);
        Assert.Equal(
            [(Setting.RrsToleranceMw, 5m, "MW"), (Setting.RrsFailures, 1m, "count")],
            entry.Parameters.Select(used => (used.Name, used.Value, used.Unit)));
        var source = Assert.Single(entry.Facts).Current;
        Assert.Equal(("1.csv", 2, "officer", recording.RecordedAt), (source.File, source.Line, source.Actor, source.RecordedAt));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Failed))), source.FileSha256);
        Assert.Equal(4, entry.Notices.Count);
    }

    [Fact]
    public async Task A_failed_month_opens_onto_each_hour_with_what_it_superseded()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Hours("UNIT_7,2024-03-31,24,1", "UNIT_7,2024-04-01,1,0", "UNIT_7,2024-03-30,5,2")));
        await ledger.CorrectAsync(Hours("UNIT_7,2024-03-31,24,-5.001"));

        var explanation = await ledger.AskAsync(view => view.ExplainAsync(ledger.Today with { Resource = "UNIT_7" }, Cancellation));
        var hours = Assert.Single(explanation.Services[0].Entries.Single(entry => entry.Entry.Reason == Reason.RegulationMonth).Periods).Scores;
        Assert.Equal(
            [(2m, true, 4, 0), (-5.001m, false, 2, 1)],
            hours.Select(hour => (hour.DifferenceMw, hour.Acceptable, hour.Current.Line, hour.Superseded.Count)));
    }

    [Fact]
    public async Task The_evidence_pack_holds_a_chain_that_ends_in_the_hash_it_states()
    {
        await using var ledger = await TestLedger.CreateAsync();
        var recorded = (await ledger.ImportAsync(QualifiedUnit.Append(Failed))).RecordedAt;
        await ledger.ImportAsync(Events("UNIT_7,2024-05-08,test-passed,rrs"));
        var question = ledger.Today with { Resource = "UNIT_7" };

        using var pack = new ZipArchive(new MemoryStream(await ledger.AskAsync(view => view.EvidencePackAsync(question, Cancellation), recorded)));
        using var lines = new StreamReader(pack.GetEntry("events.jsonl")!.Open());
        var head = (await lines.ReadToEndAsync(Cancellation))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))
            .Where(line => line.GetProperty("stream").GetString() == "resource/UNIT_7")
            .Aggregate(
                HashChain.Start("resource/UNIT_7"), (previous, line) =>
                    HashChain.Next(previous, line.GetProperty("type").ToString(), line.GetProperty("data")));

        Assert.Equal(4, head.Version);
        Assert.Equal((await ledger.AskAsync(view => view.ExplainAsync(question, Cancellation), recorded)).StreamHash, head.Hash);
    }

    [Fact]
    public async Task A_test_judged_from_its_readings_has_a_certificate_that_tells_of_a_later_disqualification()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Failed).Append(Csv(
            "resource,service,at,window_start,schedule_update_seconds,no_energy_deployed", "UNIT_7,rrs,2024-02-01T10:00,2024-02-01T08:00,10,Y",
            "UNIT_7,rrs,2024-03-01T10:00,2024-03-01T08:00,10.1,Y")));
        var question = ledger.Today with { Resource = "UNIT_7", Service = Service.Rrs };

        var certificate = await ledger.AskAsync(view => view.CertificateAsync(question, Cancellation));
        Assert.Equal((At("2024-02-01T10:00"), Day("2029-01-31"), 2), (certificate.TestedAt, certificate.ValidThrough, certificate.Source.Line));
        Assert.StartsWith("disqualified on 2024-05-06", certificate.EndedSince);
        await Assert.ThrowsAsync<NotFoundException>(
            () => ledger.AskAsync(view => view.CertificateAsync(question with { Service = Service.Nonspin }, Cancellation)));
    }

    [Fact]
    public async Task Compare_lists_only_the_Resources_whose_outcome_differs_and_marks_hours_by_each_rulebook()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(
            QualifiedUnit.Append(Resources("UNIT_8,QALPHA,generation,2020-01-01")).Append(Hours("UNIT_7,2024-03-05,1,4", "UNIT_7,2024-03-05,2,0")));
        var strict = RulebookYaml.Parse(
            "{ name: strict, extends: nodal, parameters: { regulation-hour-tolerance-mw: { value: 3, unit: MW } } }", "strict.yaml");

        var comparison = await ledger.AskAsync(view => view.CompareAsync(strict, ledger.Today, Cancellation));
        Assert.Equal(new ParameterDifference(Setting.RegulationHourToleranceMw, "5 MW", "3 MW"), Assert.Single(comparison.Parameters));
        Assert.Equal(Reason.RegulationMonth, Assert.Single(Assert.Single(comparison.Differences).OnlyUnderB).Reason);

        var trial = await ledger.RunAsync(new AdoptRulebook(strict, "Tighter") { DryRun = true });
        Assert.Equal((Reason.RegulationMonth, null), (Assert.Single(trial.Changes).Entry.Reason, trial.Commit));
        Assert.DoesNotContain("UNIT_7 incident/regulation-month", await ledger.HistoryAsync());
        await ledger.RunAsync(new AdoptRulebook(strict, "Tighter"));
        Assert.Contains("UNIT_7 incident/regulation-month", await ledger.HistoryAsync());
        Assert.Null((await ledger.RunAsync(new AdoptRulebook(strict, "Again"))).Commit);
    }
}
