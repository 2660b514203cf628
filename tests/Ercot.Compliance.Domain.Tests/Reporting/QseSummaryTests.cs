using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Tests.CapacityTests;
using Ercot.Compliance.Domain.Tests.Dispatch;

namespace Ercot.Compliance.Domain.Tests.Reporting;

public sealed class QseSummaryTests
{
    [Fact]
    public void A_QSEs_line_counts_its_results() => Assert.Equal(
        [new QseSummary("QALPHA", 4, 2, 1, 3, 1, 0, 0, 2, 1)],
        Qses("2024-05", [Scored("A", "P"), Scored("B", "P"), Scored("C", "F"), History.Qualified(Service.Rrs).DeploysDaily("2024-05-01", "PPF")]));

    [Theory]
    [InlineData("2014-12-31", 0)]
    [InlineData("2015-01-01", 1)]
    public void A_Resource_counts_from_the_day_of_its_registration(string day, int qses) => Assert.Equal(
        qses, MonthlyReports.Build([new History(Service.Rrs).Resource], BuiltInRulebooks.Default, Day(day).ToYearMonth(), Day(day)).Qses.Count);

    [Fact]
    public void A_QSE_that_lost_its_last_Resource_has_a_line_for_any_row_from_before()
    {
        var held = new Deployment(At("2026-07-01"), Service.Ecrs)
        {
            InstructedMw = 20,
            BaselineMw = 50,
            LoadMw = 30,
            HighestLoadMw = 30,
            LowestLoadMw = 30,
        };
        History[] units =
        [
            History.Qualified(Service.Rrs).Deploys("2026-07-01"), History.Qualified(Service.Nonspin).Deploys("2026-07-01"),
            History.Current(Service.Ecrs, ResourceKind.Load).With(held),
            History.Qualified(Service.Rrs).Fails("2026-07-01"), History.Qualified(Service.Rrs).IsDisqualified("2026-07-01"),
            History.Qualified(Service.Regulation).ScoresWeeks("2026-07-06", 0), Units.Unit().With(Units.Test()),
        ];

        Assert.All(units, unit => Assert.Equal(
            [("QALPHA", 0), ("QBRAVO", 1)], Qses("2026-07", [unit.Moves("2026-07-20", true)]).Select(row => (row.Qse, row.Resources))));
    }

    [Fact]
    public void So_does_a_finding_or_an_estimate_but_the_day_of_a_move_is_nobodys()
    {
        Assert.Equal(["QBRAVO", "QONE"], Names("2024-05-20", Plans.Dam()));
        Assert.Equal(["QBRAVO", "QONE"], Names("2024-05-20", Runs.Days(Runs.Old())[0]));
        Assert.Equal(["QBRAVO"], Names("2024-05-06 12:00", Runs.Days(Runs.Old())[0]));

        static IEnumerable<string> Names(string moved, DisclosedDay day) =>
            Qses("2024-05", [Plans.Registered().Moves(moved)], day).Select(row => row.Qse);
    }

    [Fact]
    public void Hours_from_before_its_registration_give_its_QSE_a_line() => Assert.Equal(
        [new QseSummary("QALPHA", 0, 1, 0, 0, 0, 0, 0, 0, 0)],
        Qses("2014-05", [new History(Service.Regulation).Passes("2014-01-01").ScoresMonths("2014-05", "P")]));

    private static History Scored(string name, string result) =>
        new History(Service.Regulation, name: name).Passes("2023-01-10").ScoresMonths("2024-05", result);

    private static IReadOnlyList<QseSummary> Qses(string month, History[] fleet, params DisclosedDay[] disclosed) =>
        MonthlyReports.Build([.. fleet.Select(unit => unit.Resource)], fleet[0].Resource.Rulebook, Month(month), Day("2030-01-01"), disclosed).Qses;
}
