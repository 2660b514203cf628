using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using static Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment.Intervals;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

public sealed class IntervalMarksTests
{
    private static readonly LocalDate[] Days = [Day("2026-02-28"), Day("2026-03-01"), Day("2026-03-02"), Day("2026-03-31"), Day("2026-04-01")];

    [Theory]
    [InlineData("2026-03-01", "2026-03-31", "03-01 03-02 03-31")]
    [InlineData("2026-03-03", "2026-04-30", "03-31 04-01")]
    [InlineData("2026-01-01", "2026-02-28", "02-28")]
    [InlineData("2026-02-28", "2026-02-28", "02-28")]
    [InlineData("2026-03-03", "2026-03-30", "")]
    [InlineData("2026-04-02", "2026-04-30", "")]
    public void The_days_between_two_include_both(string first, string last, string found) => Assert.Equal(
        found,
        string.Join(' ', Days.Reverse().Aggregate(Plant(), (so, day) => so.With(Run(0, 1, day.Iso()))).Resource.Record.Intervals
            .Between(Day(first), Day(last)).Select(day => day.Day.Iso()[5..])));

    [Fact]
    public void Scoring_a_day_again_replaces_its_part_of_an_alert_alone()
    {
        var scoring = Scoring(Plant().During(PeriodKind.Eea, "2026-03-01", "2026-03-03"));
        var marks = IntervalMarks.None.With(Days.Select(day => (day, Run(1, 2, day.Iso()).ToList())), scoring)
            .With([(Days[1], [.. Run(2, 2, "2026-03-01")])], scoring);

        Assert.Equal([(Days[1], 2), (Days[2], 1)], marks.Alerts.Select(part => (part.Day, part.Tally[Mark.Failed])));
    }

    [Fact]
    public void A_changed_fact_calls_for_scoring_again_only_the_days_that_it_bears_on()
    {
        AssertDiffer(Plant(), []);
        AssertDiffer(Plant().During(PeriodKind.LinksDown, "2026-03-01", "2026-03-02"), Days[1..2]);
        AssertDiffer(Plant().During(PeriodKind.Eea, "2026-03-01 23:59", "2026-03-02 00:01"), Days[1..3]);
        AssertDiffer(Plant().With(new Characteristics(At("2026-03-20"), PlantType.Wind)), Days[1..]);
        AssertDiffer(Plant(ResourceKind.Storage), Days);

        static void AssertDiffer(History changed, LocalDate[] days)
        {
            Assert.Equal(days, Scoring(changed).DaysDifferingFrom(Scoring(Plant()), Days));
            Assert.Equal(days, Scoring(Plant()).DaysDifferingFrom(Scoring(changed), Days));
        }
    }

    [Fact]
    public void A_day_with_no_interval_left_is_forgotten_and_an_alert_that_ends_at_midnight_has_no_part_in_the_next()
    {
        var scoring = Scoring(Plant().During(PeriodKind.Eea, "2026-02-28", "2026-03-02"));
        var marks = IntervalMarks.None.With(Days[..3].Select(day => (day, Run(1, 2, day.Iso()).ToList())), scoring).With([(Days[0], [])], scoring);

        Assert.Equal(Days[1..3], marks.Days());
        Assert.Equal([Days[1]], marks.Alerts.Select(part => part.Day));
    }

    [Fact]
    public void A_fact_that_both_have_calls_for_nothing()
    {
        var plant = Plant().During(PeriodKind.LinksDown, "2026-03-01", "2026-03-02");

        Assert.Empty(Scoring(plant).DaysDifferingFrom(Scoring(plant), Days));
    }

    private static IntervalScoring Scoring(History history) => new(history.Resource.Record, History.InForce);
}
