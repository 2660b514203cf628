namespace Ercot.Compliance.Domain.Tests.Verdicts;

/// <summary>The facts and values that an entry cites as its evidence.</summary>
public sealed class GroundsTests
{
    private static History Regulation => History.Qualified(Service.Regulation);

    [Fact]
    public void A_term_rests_on_its_length_if_it_has_one()
    {
        Assert.Equal([new(Setting.TermYears, 5)], Regulation.Only("qualified/test-passed").Grounds.Parameters.AsEnumerable());
        Assert.Empty(History.Current(Service.Rrs).Only("qualified/test-passed").Grounds.Parameters);
    }

    [Fact]
    public void A_refusal_cites_the_fact_behind_the_state() => Assert.Equal(
        ["retest-requested/regulation/2024-02-01T00:00:00-06:00", "disqualified/regulation/2024-01-01T00:00:00-06:00"],
        Regulation.IsDisqualified("2024-01-01").Requests("2024-02-01").Only("test-required/disqualified").Grounds.Facts.AsEnumerable());

    [Theory]
    [InlineData("2024-02-29 23:00", "2024-03-01 00:00", 0)]
    [InlineData("2024-02-29 23:00", "2024-03-01 00:01", 1)]
    [InlineData("2024-03-31 23:59", "2024-04-01 01:00", 1)]
    [InlineData("2024-04-01 00:00", "2024-04-01 01:00", 0)]
    public void A_month_cites_the_deviations_that_touch_it(string from, string until, int cited) => Assert.Equal(
        cited, Regulation.ScoresMonths("2024-03", "F").IsInstructedToDeviate(from, until).Only("incident/regulation-month").Grounds.Facts.Length);

    [Theory]
    [InlineData("2024-03-01", "6")]
    [InlineData("2024-03-31", "5 6")]
    [InlineData("2024-04-01", "5")]
    public void A_month_cites_each_tolerance_in_force_during_it_in_order(string changed, string cited) => Assert.Equal(
        cited.Split(' '),
        Regulation.Under($"regulation-hour-tolerance-mw: {{ value: 5, unit: MW, changes: [{{ from: {changed}, value: 6 }}] }}")
            .ScoresMonths("2024-03", "F").Only("incident/regulation-month").Grounds.Parameters
            .Where(use => use.Name == Setting.RegulationHourToleranceMw).Select(use => use.ToString()));

    [Theory]
    [InlineData("F-FFF", "3 months in a row", "2024-03 2024-04 2024-05")]
    [InlineData("FF-FF", "4 of the last 6 months", "2024-01 2024-02 2024-04 2024-05")]
    public void A_run_of_months_is_cited_alone_and_otherwise_every_strike(string results, string which, string cited)
    {
        var entry = new History(Service.Regulation).ScoresMonths("2024-01", results).Passes("2024-05-02").Only("disqualified/regulation-months");

        Assert.StartsWith(which, entry.Explanation);
        Assert.Equal(cited.Split(' '), entry.Grounds.Hours.Select(period => period.From.Month().Iso()));
    }

    [Fact]
    public void Grounds_are_equal_only_in_facts_hours_and_values_together()
    {
        var grounds = Make();
        Grounds?[] others = [null, grounds with { Facts = [] }, grounds with { Hours = [] }, grounds with { Parameters = [] }];

        Assert.True(grounds.Equals(Make()));
        Assert.All(others, other => Assert.False(grounds.Equals(other)));

        static Grounds Make() => new(["a"], [new(At("2024-01-01"), At("2024-02-01"))], [new(Setting.TermYears, 5)]);
    }
}
