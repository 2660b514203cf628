using Ercot.Compliance.Domain.CapacityTests;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

/// <summary>Which test a form or a request belongs to.</summary>
public sealed class FollowUpTests
{
    [Theory]
    [InlineData("2026-07-14 13:59", "overdue")]
    [InlineData("2026-07-14 14:00", "met")]
    public void A_form_cannot_answer_a_later_test(string filed, string state) =>
        Assert.Equal([$"2026-07-16 {state}"], Unit().With(Test()).With(Form(filed)).Duties("2026-08-01", DeadlineKind.CapacityTestForm));

    [Fact]
    public void Each_form_answers_the_oldest_waiting_test_that_it_is_in_time_for()
    {
        var unit = Unit().With(Test()).With(Test("2026-07-15 09:00")).With(Form("2026-07-16 09:00"));

        Assert.Equal(["2026-07-16 met", "2026-07-17 overdue"], unit.Duties("2026-08-01", DeadlineKind.CapacityTestForm));
        Assert.Equal(["2026-07-16 met", "2026-07-17 met"], unit.With(Form("2026-07-16 10:00")).Duties("2026-08-01", DeadlineKind.CapacityTestForm));
    }

    [Theory]
    [InlineData("2026-07-14 13:59", false, "overdue")]
    [InlineData("2026-07-14 14:00", true, "met")]
    [InlineData("2026-07-15 14:00", true, "met")]
    [InlineData("2026-07-15 14:01", false, "overdue")]
    public void An_unmarked_test_is_the_retest_if_it_is_the_first_within_24_hours_of_the_request(string held, bool retest, string state)
    {
        var unit = Unit().With(new RetestRequest(At(Called))).With(Test(held));

        Assert.Equal((retest, $"2026-07-15 {state}"), (unit.Judged().Retest, unit.Duties("2026-08-01", DeadlineKind.CapacityRetest).Single()));
    }

    [Theory]
    [InlineData("2026-07-14 23:59", "met")]
    [InlineData("2026-07-15 00:00", "open")]
    public void A_retest_counts_from_the_day_on_which_it_began(string held, string state) => Assert.Equal(
        [$"2026-07-15 {state}"], Unit().With(new RetestRequest(At(Called))).With(Test(held)).Duties("2026-07-14", DeadlineKind.CapacityRetest));

    [Theory]
    [InlineData("2026-07-13 23:59", 1)]
    [InlineData("2026-07-14 00:00", 0)]
    public void A_request_after_the_day_raises_no_duty_yet(string asked, int duties) =>
        Assert.Equal(duties, Unit().With(new RetestRequest(At(asked))).Duties("2026-07-13", DeadlineKind.CapacityRetest).Length);

    private static Filing Form(string at) => new(At(at), FilingKind.TestForm);
}
