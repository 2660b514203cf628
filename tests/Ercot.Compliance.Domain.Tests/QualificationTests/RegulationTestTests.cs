namespace Ercot.Compliance.Domain.Tests.QualificationTests;

public sealed class RegulationTestTests
{
    private const string Start = "2026-03-10 10:00";

    [Theory]
    [InlineData("generation", 103.5, 95, true)]
    [InlineData("generation", 103.501, 100, false)]
    [InlineData("generation", 100, 94.999, false)]
    [InlineData("controllable-load", 96.5, 105, true)]
    [InlineData("storage", 103, 97, true)]
    [InlineData("storage", 103.001, 100, false)]
    [InlineData("storage", 100, 96.999, false)]
    public void The_full_amount_leg_has_a_tighter_limit_than_the_others(string kind, decimal full, decimal other, bool passes) => Assert.Equal(
        passes ? "qualified/test-passed" : "incident/test-failed",
        Judge(Names.Find<ResourceKind>(kind)!.Value, Leg(0, 5, full, RegulationDirection.Up), Leg(5, 7, other), Leg(7, 60)).Label());

    [Fact]
    public void Each_direction_needs_one_full_amount_leg_within_its_limit()
    {
        Assert.Equal(EntryKind.Qualified, Judge(Leg(0, 5, 104, RegulationDirection.Up), Leg(5, 10, 100, RegulationDirection.Up), Leg(10, 60)).Kind);
        Assert.Equal(EntryKind.Incident, Judge(Leg(0, 5, 104, RegulationDirection.Down), Leg(5, 10, 100, RegulationDirection.Up), Leg(10, 60)).Kind);
    }

    [Fact]
    public void Frequency_response_is_allowed_for() =>
        Assert.Equal(EntryKind.Qualified, Judge(Leg(0, 5, 106, RegulationDirection.Up) with { FrequencyResponseMw = 3 }, Leg(5, 60)).Kind);

    [Theory]
    [InlineData(5, 5, 7, 59, "60 minutes of legs, and has 59")]
    [InlineData(5, 5, 6, 60, "legs of 2 minutes or more")]
    [InlineData(4, 4, 7, 60, "a full_amount leg of 5 minutes")]
    [InlineData(5, 6, 8, 61, "legs that follow each other")]
    public void Legs_that_make_no_test_neither_pass_nor_fail(int fullEnds, int secondStarts, int secondEnds, int ends, string missing)
    {
        var entry = Judge(Leg(0, fullEnds, 100, RegulationDirection.Up), Leg(secondStarts, secondEnds), Leg(secondEnds, ends));

        Assert.Equal("warning/not-assessed", entry.Label());
        Assert.Contains(missing, entry.Explanation);
    }

    [Theory]
    [InlineData(0, "qualified/test-passed")]
    [InlineData(0.1, "warning/not-assessed")]
    public void A_miss_at_a_set_point_of_zero_has_no_percentage(decimal power, string entry) =>
        Assert.Equal(entry, Judge(ResourceKind.Storage, Leg(0, 5, 100, RegulationDirection.Up), Leg(5, 60, power) with { SetPointMw = 0 }).Label());

    [Fact]
    public void The_draft_cannot_judge_the_legs() =>
        Assert.Equal(["warning/not-assessed"], new History(Service.Regulation).With(Leg(0, 60, 100, RegulationDirection.Up)).EntriesAt(Start));

    [Fact]
    public void The_entry_gives_the_full_amount_leg_and_the_worst_other_rounded_up()
    {
        var entry = Judge(Leg(0, 5, 103.501m, RegulationDirection.Up), Leg(5, 7, 101), Leg(7, 60, 98));

        Assert.Equal("8.1.1.2.1.1(4)", entry.Rule);
        Assert.EndsWith(
            "GREDP was 3.51%; at most 3.5% is allowed. On the other 2 legs it was at most 2%, from 2026-03-10 10:07; at most 5% is allowed.",
            entry.Explanation);
    }

    [Theory]
    [InlineData("controllable-load", "qualified/test-passed")]
    [InlineData("storage", "incident/test-failed")]
    public void Only_a_loads_power_is_read_without_its_sign(string kind, string entry) =>
        Assert.Equal(entry, Judge(Names.Find<ResourceKind>(kind)!.Value, Leg(0, 5, -100, RegulationDirection.Up), Leg(5, 60)).Label());

    [Fact]
    public void A_full_amount_leg_at_a_set_point_of_zero_is_given_in_MW() =>
        Assert.Contains("GREDP was 0 MW;", Judge(Leg(0, 5, 0, RegulationDirection.Down) with { SetPointMw = 0 }, Leg(5, 60)).Explanation);

    private static Entry Judge(params RegulationLeg[] legs) => Judge(ResourceKind.Generation, legs);

    private static Entry Judge(ResourceKind kind, params RegulationLeg[] legs) =>
        Assert.Single(legs.Aggregate(new History(Service.Regulation, kind).Under(History.InForce), (so, leg) => so.With(leg)).Entries());

    private static RegulationLeg Leg(int from, int until, decimal power = 100, RegulationDirection? full = null) =>
        new(At(Start), At(Start) + Duration.FromMinutes(from), At(Start) + Duration.FromMinutes(until), 100, power) { FullAmount = full };
}
