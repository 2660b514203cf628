namespace Ercot.Compliance.Domain.Tests.QualificationTests;

public sealed class TestReadingTests
{
    private const string When = "2024-05-06 14:00";
    private const string Passed = "qualified/test-passed";
    private const string Failed = "incident/test-failed";
    private const string NotAssessed = "warning/not-assessed";

    private static readonly Snapshot Exact = new(100, 100);

    /// <summary>Passes for every kind and either service.</summary>
    private static readonly TestReading Rrs = new(At(When), Service.Rrs, At("2024-05-06 08:00"))
    {
        ScheduleUpdateSeconds = 5,
        Minute5 = Exact,
        Minute10 = Exact,
        Minute30 = Exact,
        OnlineAtMinute30 = true,
        InstructedMw = 20,
        LoadBeforeMw = 30,
        LoadAfterMw = 10,
    };

    private static readonly TestReading Nonspin = Rrs with { Service = Service.Nonspin };

    [Theory]
    [InlineData(10, 95, 105, Passed)]
    [InlineData(10.1, 100, 100, Failed)]
    [InlineData(10, 94.999, 100, Failed)]
    [InlineData(10, 100, 105.001, Failed)]
    public void RRS_needs_the_schedule_in_10_seconds_and_both_snapshots_within_5_MW(decimal seconds, decimal at5, decimal at10, string entry)
    {
        var reading = Rrs with { ScheduleUpdateSeconds = seconds, Minute5 = new(100, at5), Minute10 = new(100, at10) };

        Assert.Equal((entry, entry), (Outcome(reading), Outcome(reading, ResourceKind.ControllableLoad)));
    }

    [Theory]
    [InlineData(10, Passed)]
    [InlineData(11, Failed)]
    public void An_RRS_test_that_deployed_no_energy_is_judged_on_the_schedule_alone(decimal seconds, string entry) =>
        Assert.Equal(entry, Outcome(Rrs with { NoEnergyDeployed = true, ScheduleUpdateSeconds = seconds, Minute5 = null, Minute10 = new(100, 0) }));

    [Theory]
    [InlineData(11.001, Failed)]
    [InlineData(11, Passed)]
    [InlineData(9, Passed)]
    [InlineData(8.999, Failed)]
    public void A_load_must_shed_95_to_105_percent_of_the_instruction(decimal after, string entry)
    {
        Assert.Equal(entry, Outcome(Rrs with { LoadAfterMw = after }, ResourceKind.Load));
        Assert.Equal(entry, Outcome(Nonspin with { LoadAfterMw = after }, ResourceKind.Load));
        Assert.Equal(entry, Outcome(Nonspin with { LoadAfterMw = after }, ResourceKind.ControllableLoad));
    }

    [Theory]
    [InlineData(1500, 95, true, Passed)]
    [InlineData(1501, 100, true, Failed)]
    [InlineData(1500, 94.999, true, Failed)]
    [InlineData(1500, 100, false, Failed)]
    public void Non_Spin_needs_the_schedule_in_25_minutes_and_to_be_on_line_within_5_MW(decimal seconds, decimal at30, bool online, string entry) =>
        Assert.Equal(entry, Outcome(Nonspin with { ScheduleUpdateSeconds = seconds, Minute30 = new(100, at30), OnlineAtMinute30 = online }));

    [Theory]
    [InlineData("14:01", NotAssessed, NotAssessed)]
    [InlineData("14:00", Passed, Passed)]
    [InlineData("06:30", Passed, Passed)]
    [InlineData("06:29", Passed, NotAssessed)]
    [InlineData("06:10", Passed, NotAssessed)]
    [InlineData("06:09", NotAssessed, NotAssessed)]
    public void The_whole_test_must_lie_in_the_eight_hour_window(string opens, string rrs, string nonspin)
    {
        var start = At($"2024-05-06 {opens}");

        Assert.Equal((rrs, nonspin), (Outcome(Rrs with { WindowStart = start }), Outcome(Nonspin with { WindowStart = start })));
        Assert.Equal(rrs, Outcome(Rrs with { WindowStart = start, NoEnergyDeployed = true }, ResourceKind.Load));
    }

    [Fact]
    public void Readings_that_lack_a_figure_neither_pass_nor_fail() => Assert.Equal(NotAssessed, Outcome(Rrs with { Minute10 = null }));

    [Fact]
    public void Judged_readings_do_all_that_a_recorded_result_does()
    {
        var load = new History(Service.Rrs, ResourceKind.Load).Fails("2024-01-01", unannounced: true).Fails("2024-01-02", unannounced: true)
            .IsGranted("2024-01-03", 1).With(Rrs with { LoadAfterMw = 30, Unannounced = true }).IsGranted("2024-05-07");

        Assert.Equal(["warning/unannounced-test-limit", Failed], load.EntriesAt(When));
        Assert.Equal(State.Provisional, load.StateOn("2024-05-07"));
        Assert.Equal(Day("2029-05-05"), new History(Service.Rrs).IsDisqualified("2024-01-01").With(Rrs).StatusOn("2024-05-06").ValidThrough);
    }

    [Fact]
    public void The_entry_gives_the_readings_and_cites_their_limits()
    {
        var entry = new History(Service.Rrs, ResourceKind.Load).With(Rrs).Only(Passed);

        Assert.Equal("8.1.2.2.3(8)", entry.Rule);
        Assert.EndsWith("a response of 20 MW to the 20 MW instructed; 19 to 21 MW (95% to 105%) is required.", entry.Explanation);
        Assert.Equal([8, 95, 105, 5], entry.Grounds.Parameters.Select(use => use.Value));
    }

    [Fact]
    public void A_test_that_deployed_no_energy_needs_only_its_start_in_the_window()
    {
        var entry = new History(Service.Rrs).With(Rrs with { WindowStart = At("2024-05-06 06:00"), NoEnergyDeployed = true }).Only(Passed);

        Assert.EndsWith("the limit is 10 seconds. No energy was deployed, so the schedule alone decides.", entry.Explanation);
    }

    [Theory]
    [InlineData(true, Passed, "It was on-line")]
    [InlineData(false, Failed, "It was not on-line")]
    public void A_Non_Spin_test_says_whether_the_unit_was_on_line(bool online, string entry, string says) => Assert.Matches(
        $"the limit is 25 minutes.*{says}", new History(Service.Nonspin).With(Nonspin with { OnlineAtMinute30 = online }).Only(entry).Explanation);

    [Theory]
    [InlineData("rrs", "generation", NotAssessed, "8.1.1.2.1.2(11)")]
    [InlineData("rrs", "load", Passed, "8.1.1.1(8)")]
    [InlineData("nonspin", "load", Passed, "8.1.1.2.1.3(7)")]
    public void The_rules_in_force_judge_only_a_loads_readings(string service, string kind, string entry, string rule)
    {
        var reading = Rrs with { At = At("2026-03-01"), WindowStart = At("2026-03-01"), Service = Names.Find<Service>(service)!.Value };
        var plant = new History(reading.Service, Names.Find<ResourceKind>(kind)!.Value).Under(History.InForce).With(reading);

        Assert.Equal(rule, plant.Only(entry).Rule);
    }

    private static string Outcome(TestReading reading, ResourceKind kind = ResourceKind.Generation) =>
        Assert.Single(new History(reading.Service, kind).With(reading).EntriesAt(When));
}
