using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Tests.Importing;

public sealed class TelemetryImportTests
{
    // Minute 0 has a mean of 2 and minute 1 of 10, so the hour is 6, although the mean of the samples is 4.
    private static readonly string[] Rows =
    [
        "UNIT_7,2024-03-01T10:00:00,100,101", "UNIT_7,2024-03-01T10:00:04,100,102", "UNIT_7,2024-03-01T10:00:08,100,103",
        "UNIT_7,2024-03-01T10:01:00,100,110",
    ];

    [Fact]
    public async Task A_minute_split_over_overlapping_imports_scores_as_it_would_in_one()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(Rows[1..])));
        var second = await ledger.ImportAsync(Telemetry(Rows[..2]));

        Assert.Equal(new TableCount("telemetry", 1, 1, 0), second.Tables.Single(table => table.Table == "telemetry"));
        Assert.Equal(6m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);
        var minutes = await ledger.AskAsync(view =>
            view.MinutesAsync(ledger.Today with { Resource = "UNIT_7" }, OperatingHour.Containing(At("2024-03-01T10:00")), Cancellation));
        Assert.Equal([(3, 2m), (1, 10m)], minutes.Select(minute => (minute.Samples, minute.DifferenceMw)));
    }

    [Fact]
    public async Task Another_value_for_a_recorded_instant_is_a_conflict_until_it_is_a_correction()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(Rows)));
        var other = Telemetry("UNIT_7,2024-03-01T10:01:00,100,104");

        Assert.Contains("the ledger holds", (await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(other))).Message);
        await ledger.CorrectAsync(other);
        Assert.Equal(3m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);
    }

    [Fact]
    public async Task A_given_score_must_agree_with_the_telemetry_of_its_hour()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(Rows)));

        Assert.Null((await ledger.ImportAsync(Hours("UNIT_7,2024-03-01,11,6"))).Commit);
        await Assert.ThrowsAsync<RefusedException>(() => ledger.ImportAsync(Hours("UNIT_7,2024-03-01,11,4")));
    }

    [Fact]
    public async Task An_hour_whose_samples_all_turn_out_not_regulating_is_withdrawn()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(Rows)));
        await ledger.CorrectAsync(Csv("resource,timestamp,expected_mw,actual_mw,regulating", Rows.Select(row => row + ",N")));
        Assert.Empty(await HoursAsync(ledger));
    }

    [Fact]
    public async Task A_withdrawn_hour_takes_its_samples_with_it()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(Rows)));
        await ledger.RunAsync(new VoidFact("UNIT_7", "hour/2024-03-01/11", "Frozen telemetry"));

        Assert.Null((await ledger.ImportAsync(Telemetry(Rows))).Commit);
        await ledger.ImportAsync(Telemetry("UNIT_7,2024-03-01T10:30:00,100,100.5"));
        Assert.Equal(0.5m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);
    }

    [Fact]
    public async Task Withdrawn_samples_stay_so_beside_an_imported_score_until_they_come_as_a_correction()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Hours("UNIT_7,2024-03-01,11,6")));
        await ledger.ImportAsync(Telemetry(Rows));
        await ledger.RunAsync(new VoidFact("UNIT_7", "telemetry/2024-03-01", "Another unit's"));

        var again = await ledger.ImportAsync(Telemetry(Rows));
        Assert.Null(again.Commit);
        Assert.Contains("was withdrawn and stays so", again.Warnings[0]);

        Assert.Contains(new TableCount("telemetry", 0, 0, Rows.Length), (await ledger.CorrectAsync(Telemetry(Rows))).Tables);
        Assert.Equal(6m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);
    }

    [Fact]
    public async Task Withdrawn_samples_stay_so_in_a_shorter_or_longer_file_but_a_mended_hour_is_taken_whole()
    {
        await using var ledger = await TestLedger.CreateAsync();
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(Rows)));
        await ledger.RunAsync(new VoidFact("UNIT_7", "telemetry/2024-03-01", "Frozen telemetry"));

        Assert.Null((await ledger.ImportAsync(Telemetry(Rows[..2]))).Commit);
        Assert.NotEmpty((await ledger.ImportAsync(Telemetry([.. Rows, "UNIT_7,2024-03-01T10:30:00,100,103"]))).Warnings);
        Assert.Equal(3m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);

        // The means of its three minutes are now 2, 7 and 3.
        Assert.Empty((await ledger.ImportAsync(Telemetry([.. Rows[..3], "UNIT_7,2024-03-01T10:01:00,100,107"]))).Warnings);
        Assert.Equal(4m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);
    }

    [Fact]
    public async Task A_mended_hour_is_taken_even_with_its_old_score_and_even_in_two_imports()
    {
        await using var ledger = await TestLedger.CreateAsync();
        string[] wrong = ["UNIT_7,2024-03-01T10:00:00,900,902", "UNIT_7,2024-03-01T10:30:00,100,102", "UNIT_7,2024-03-01T10:45:00,100,102"];
        await ledger.ImportAsync(QualifiedUnit.Append(Telemetry(wrong)));
        await ledger.RunAsync(new VoidFact("UNIT_7", "telemetry/2024-03-01", "Wrong scale"));

        Assert.Empty((await ledger.ImportAsync(Telemetry(["UNIT_7,2024-03-01T10:00:00,100,102"]))).Warnings);
        Assert.Equal(2m, Assert.Single(await HoursAsync(ledger)).DifferenceMw);
        Assert.Contains(new TableCount("telemetry", 2, 0, 0), (await ledger.ImportAsync(Telemetry(wrong[1..]))).Tables);
    }

    private static Task<List<HourEvidence>> HoursAsync(TestLedger ledger) =>
        ledger.AskAsync(view => view.HoursAsync(ledger.Today with { Resource = "UNIT_7" }, Cancellation));
}
