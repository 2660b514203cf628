using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Tests.Metering;

public sealed class DeploymentMeterTests
{
    private static readonly Instant Zero = At("2026-03-10 12:00");

    private static Deployment Instruction(Service service) => new(Zero, service) { InstructedMw = 20, FromTelemetry = true };

    [Fact]
    public void A_generators_snapshots_are_the_samples_at_minutes_5_and_10()
    {
        var measured = DeploymentMeter.Measure(Instruction(Service.Rrs), ResourceKind.Generation, Trace(second => second / 10m));

        Assert.Equal((new Snapshot(100, 30), new Snapshot(100, 60)), (measured.Minute5, measured.Minute10));
    }

    [Theory]
    [InlineData(540, null)]
    [InlineData(541, 7)]
    [InlineData(600, 7)]
    [InlineData(601, null)]
    public void A_sample_stands_for_less_than_a_minute(int second, int? actual) => Assert.Equal(
        actual, DeploymentMeter.Measure(Instruction(Service.Rrs), ResourceKind.Storage, [Samples.At(Zero, second, 7, 7)]).Minute10?.ActualMw);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_load_has_a_baseline_and_its_extremes_until_the_recall(int sign)
    {
        var samples = Trace(second => sign * second switch { < -300 => 99, < 0 => 40, 900 => 21, < 1200 => 19, _ => 40 });
        var measured = DeploymentMeter.Measure(
            Instruction(Service.Ecrs) with { RecalledAt = Zero + Duration.FromMinutes(20) }, ResourceKind.Load, samples);

        Assert.Equal((40, 19, 21, 19), (measured.BaselineMw, measured.LoadMw, measured.HighestLoadMw, measured.LowestLoadMw));
    }

    [Fact]
    public void A_gap_leaves_the_baseline_or_the_hold_unknown()
    {
        var samples = Trace(_ => 40).FindAll(row => (row.At - Zero).TotalSeconds is not ((>= -120 and < -60) or (> 700 and < 800)));
        var measured = DeploymentMeter.Measure(
            Instruction(Service.Rrs) with { RecalledAt = Zero + Duration.FromMinutes(20) }, ResourceKind.Load, samples);

        Assert.Equal((null, 40, null), (measured.BaselineMw, measured.LoadMw, measured.HighestLoadMw));
    }

    [Fact]
    public void A_response_to_a_manual_FFR_instruction_is_the_change_from_the_baseline() => Assert.Equal(
        25,
        DeploymentMeter.Measure(Instruction(Service.Rrs) with { Ffr = true }, ResourceKind.Storage, Trace(second => second < 0 ? -5 : 20))
            .ResponseMw);

    [Theory]
    [InlineData(1500, 1500, 90, "pass")]
    [InlineData(1504, 1500, 90, "fail")]
    [InlineData(1500, 1504, 90, "fail")]
    [InlineData(1500, 1504, 89, "pass")]
    [InlineData(9999, 1500, 90, "fail")]
    public void An_Off_Line_start_is_measured_for_any_share_of_LSL(int onAt, int upAt, int share, string result)
    {
        var samples = Trace(
            second => second < 900 ? 0 : second < upAt ? 44.99m : 45, second => new(null, second < onAt ? "OFF" : "ON", null, 50, null));
        var plant = History.Current(Service.Nonspin).Under($"offline-nonspin-lsl-percent: {{ value: {share}, unit: percent }}");

        Assert.Equal(result, Judge(plant, Instruction(Service.Nonspin), samples).Result.Name());
    }

    [Fact]
    public void A_start_without_status_or_LSL_is_not_assessed_and_says_what_is_missing()
    {
        var measured = Judge(History.Current(Service.Nonspin), Instruction(Service.Nonspin) with { Offline = true }, Trace(_ => 0));

        Assert.Equal(Result.NotAssessed, measured.Result);
        Assert.Matches("telemetry with status.*telemetry with lsl_mw", measured.Explanation);
    }

    [Theory]
    [InlineData(null, "2026-03-10 13:00")]
    [InlineData("2026-03-10 12:20", "2026-03-10 13:00")]
    [InlineData("2026-03-10 15:00", "2026-03-10 15:00")]
    public void The_samples_that_matter_run_from_the_baseline_to_the_recall_or_for_an_hour(string? recalled, string through) => Assert.Equal(
        (At("2026-03-10 11:55"), At(through)),
        DeploymentMeter.Window(Instruction(Service.Rrs) with { RecalledAt = recalled is null ? null : At(recalled) }));

    [Theory]
    [InlineData("rrs", 40, 20)]
    [InlineData("nonspin", 20, 40)]
    public void A_load_is_read_at_its_services_minute_against_the_mean_of_five_minutes(string service, decimal load, decimal response)
    {
        decimal[] before = [50, 55, 60, 65, 70];
        List<MeteredSample> samples =
            [.. before.Select((mw, i) => Samples.At(Zero, (i - 5) * 60, 0, mw)), Samples.At(Zero, 600, 0, 40), Samples.At(Zero, 1800, 0, 20)];
        var instruction = Instruction(Names.Find<Service>(service)!.Value);
        var measured = DeploymentMeter.Measure(instruction, ResourceKind.Load, samples);

        Assert.Equal((60, load, null), (measured.BaselineMw, measured.LoadMw, measured.ResponseMw));
        Assert.Equal(response, DeploymentMeter.Measure(instruction with { Ffr = true }, ResourceKind.Load, samples).ResponseMw);
    }

    [Theory]
    [InlineData(599, null)]
    [InlineData(600, 20)]
    [InlineData(720, 21)]
    [InlineData(721, null)]
    public void A_hold_is_known_while_the_samples_are_at_most_a_minute_apart(int recalled, int? highest) => Assert.Equal(
        highest,
        DeploymentMeter.Measure(
            Instruction(Service.Rrs) with { RecalledAt = Zero + Duration.FromSeconds(recalled) }, ResourceKind.Load,
            [Samples.At(Zero, 600, 0, 20), Samples.At(Zero, 660, 0, 21)]).HighestLoadMw);

    [Fact]
    public void Without_a_sample_at_minute_10_the_hold_is_unknown() => Assert.Null(
        DeploymentMeter.Measure(
            Instruction(Service.Rrs) with { RecalledAt = Zero + Duration.FromMinutes(11) }, ResourceKind.Load, [Samples.At(Zero, 630, 0, 20)])
            .HighestLoadMw);

    [Fact]
    public void A_snapshot_marked_as_a_reversal_stays_one() => Assert.Equal(
        new Snapshot(100, 7, true),
        DeploymentMeter.Measure(Instruction(Service.Rrs) with { Minute5 = new(null, null, true) }, ResourceKind.Generation, Trace(_ => 7)).Minute5);

    [Fact]
    public void The_climb_keeps_each_new_high_and_passes_over_an_LSL_of_zero() => Assert.Equal(
        "0:60000 90:1200000",
        DeploymentMeter.Measure(
            Instruction(Service.Nonspin), ResourceKind.Generation,
            Trace(second => second < 1200 ? 0 : 45, second => new(null, "OFF", null, second < 60 ? 0 : 50, null))).Start?.Climb);

    [Fact]
    public void Non_Spin_has_no_start_for_a_unit_that_was_on_line_or_has_no_sample() => Assert.All(
        [Trace(_ => 0, _ => new(null, "ON", null, 50, null)), []],
        samples => Assert.Null(DeploymentMeter.Measure(Instruction(Service.Nonspin), ResourceKind.Generation, samples).Start));

    [Fact]
    public void A_start_is_watched_for_an_hour() => Assert.Equal(
        At("2026-03-10 13:00"),
        DeploymentMeter.Measure(
            Instruction(Service.Nonspin) with { Offline = true }, ResourceKind.Generation,
            [.. Enumerable.Range(0, 62).Select(minute => Samples.At(Zero, minute * 60, 0, 0))]).Start?.ObservedUntil);

    private static Measurement Judge(History plant, Deployment instruction, List<MeteredSample> samples) =>
        Deployments.Measure(plant.Resource, DeploymentMeter.Measure(instruction, ResourceKind.Generation, samples));

    /// <summary>A sample every four seconds, from six minutes before the instruction to an hour after it.</summary>
    private static List<MeteredSample> Trace(Func<int, decimal> actual, Func<int, SampleConditions>? conditions = null) =>
        [.. Enumerable.Range(-90, 990).Select(step => Samples.At(Zero, step * 4, 100, actual(step * 4), conditions?.Invoke(step * 4)))];
}
