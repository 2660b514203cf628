using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Plans;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

/// <summary>Whose a day is when a Resource moves from QONE to QBRAVO.</summary>
public sealed class MoveTests
{
    [Theory]
    [InlineData("2024-05-05 12:00", "QBRAVO")]
    [InlineData("2024-05-06 00:00", "QBRAVO")]
    [InlineData("2024-05-06 00:01", QseParts.Shared)]
    [InlineData("2024-05-06 23:59", QseParts.Shared)]
    [InlineData("2024-05-07 00:00", "QONE")]
    [InlineData("2024-05-07 12:00", "QONE")]
    public void Only_a_move_within_the_day_splits_it(string moved, string screenedUnder) =>
        Assert.Equal(screenedUnder, Registered().Moves(moved).Against(Days(Old())).Screening.Single().Qse);

    [Theory]
    [InlineData("00:59", QseParts.Shared)]
    [InlineData("01:00", "QONE")]
    public void An_hour_is_the_former_QSEs_only_if_it_ended_by_the_move(string moved, string qse)
    {
        var review = Registered().Moves($"{OldDay} {moved}")
            .Against(Dam(), Hourly(Disclosure.ErcotCop, "UNIT_1", OldDay, hour => hour == 0 ? null : Row));

        Assert.Equal((qse, qse), (review.Services.Single().Qse, review.Found(DispatchCheck.CopIncomplete).Single().Qse));
    }

    [Fact]
    public void A_finding_in_hours_on_both_sides_is_neither_QSEs() => Assert.Equal(
        QseParts.Shared,
        Registered().Moves($"{OldDay} 12:00").Against(Hourly(Disclosure.ErcotCop, "UNIT_1", OldDay, hour => hour is 0 or 20 ? null : Row))
            .Found(DispatchCheck.CopIncomplete).Single().Qse);

    [Theory]
    [InlineData("QBRAVO", null)]
    [InlineData("QONE", "QBRAVO")]
    public void The_file_must_name_the_QSE_of_the_days_end(string listed, string? flaggedUnder)
    {
        var review = Registered().Moves($"{OldDay} 12:00").Against(Dam(qse: listed));

        Assert.Equal(
            (1, flaggedUnder), (review.Tally(DispatchCheck.QseDiffers).Assessed, review.Found(DispatchCheck.QseDiffers).SingleOrDefault()?.Qse));
    }

    [Fact]
    public void Two_moves_give_three_parts_whose_runs_are_each_assessed_once()
    {
        var high = Old() with { Published = new(null, null, 55, 50), Carried = Nothing with { Rrs = 5 } };
        int[] minutes = [0, 60, 120, 180];
        var days = Days([.. minutes.Select(minute => high with { At = Old(minute).At }), high with { At = Old(185).At, BasePointMw = 55 }]);
        var unit = Registered().Moves($"{OldDay} 01:30")
            .With(new ResourceEvent(At($"{OldDay} 02:30"), EventName.QseChanged, null) { Qse = "QTHREE" }).Resource;

        Assert.Equal([(2, 2), (1, 1), (1, 1), (1, 0)], [Tally("QONE"), Tally("QBRAVO"), Tally("QTHREE"), Tally(QseParts.Shared)]);

        (int, int) Tally(string qse) => DispatchReview.OfLedger(days, [unit], new(unit.Rulebook, qse)).Tally(DispatchCheck.BasePointOutside);
    }
}
