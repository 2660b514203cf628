using Ercot.Compliance.Domain.Draft.Regulation;

namespace Ercot.Compliance.Domain.Tests.Draft.Regulation;

public sealed class PeriodSieveTests
{
    // The sieve remembers each year's bounds, so a new one is needed to see them worked out.
    [Fact]
    public void It_finds_the_low_weeks_on_both_sides_of_each_new_year()
    {
        string[] days = ["2021-01-01", "2021-12-26", "2022-01-03", "2024-12-29", "2024-12-31"];
        var hours = days.Aggregate(new History(Service.Regulation), (so, day) => so.Scores(day, 0, of: 1)).Resource.Hours;

        Assert.Equal(
            ["2020-12-28", "2021-12-20", "2022-01-03", "2024-12-23", "2024-12-30"],
            new PeriodSieve(day => day.Monday(), Period.FromWeeks(1))
                .Under(hours, BuiltInRulebooks.Default[Setting.RegulationWeekPercent]).Select(monday => monday.Iso()));
    }
}
