using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Tests.CapacityTests;
using Ercot.Compliance.Domain.Tests.Dispatch;

namespace Ercot.Compliance.Domain.Tests.Reporting;

public sealed class MonthlyReportTests
{
    private static History Regulation => History.Qualified(Service.Regulation);

    [Theory]
    [InlineData("2024-03-31", true)]
    [InlineData("2024-04-01", false)]
    [InlineData("2026-01-01", false)]
    public void A_month_is_open_through_its_last_day_and_once_closed_lists_what_its_close_caused(string asOf, bool open)
    {
        var report = Report("2024-03", asOf, Regulation.ScoresMonths("2024-01", "FFFF"));

        Assert.Equal((open, Day("2024-03-31")), (report.Open, report.Through));
        Assert.Equal(open ? [] : [At("2024-04-01")], report.Incidents.Select(row => row.At));
        Assert.Equal(open ? [] : [Reason.RegulationMonths], report.Disqualifications.Select(row => row.Reason));
        Assert.True(report.Regulation is [{ Hours: 4, AcceptableHours: 3, Percent: 75, Result: Result.Fail }]);
    }

    [Fact]
    public void An_open_month_counts_nothing_after_the_day()
    {
        var report = Report(
            "2024-03", "2024-03-10", Regulation.Scores("2024-03-10", 23, of: 40),
            History.Qualified(Service.Rrs).Deploys("2024-03-10 23:59").FailsDeployments("2024-03-11"));

        Assert.True(report is { Regulation: [{ Hours: 23, Result: Result.Pass }], Rrs: [{ Result: Result.Pass }], Incidents: [] });
    }

    [Fact]
    public void Anything_else_at_the_closing_midnight_belongs_to_the_next_month()
    {
        History[] fleet = [Regulation.ScoresWeeks("2024-03-25", 0), History.Qualified(Service.Rrs).FailsDeployments("2024-04-01")];

        Assert.True(Report("2024-03", "2025-01-01", fleet) is { Incidents: [{ Reason: Reason.RegulationMonth }], Warnings: [], Rrs: [] });
        Assert.True(Report("2024-04", "2025-01-01", fleet) is { Incidents: [{ Reason: Reason.RrsDeployment }], Warnings: [_], Rrs: [_] });
    }

    [Theory]
    [InlineData("2024-03-31 23:59", "QBRAVO")]
    [InlineData("2024-04-01 00:00", "QALPHA")]
    public void A_months_result_and_verdict_go_to_the_QSE_at_its_end(string moved, string qse)
    {
        var report = Report("2024-03", "2025-01-01", Regulation.ScoresMonths("2024-03", "F").Moves(moved, demonstrated: true));

        Assert.Equal((qse, qse), (Assert.Single(report.Regulation).Qse, Assert.Single(report.Incidents).Qse));
    }

    [Fact]
    public void A_deployment_stays_with_the_QSE_of_its_day_and_each_QSE_sees_only_its_own()
    {
        var market = Report(
            "2024-03", "2025-01-01",
            History.Qualified(Service.Nonspin).FailsDeployments("2024-03-05").Moves("2024-03-10", true).Deploys("2024-03-15"));

        Assert.Equal([new("QALPHA", 0, 0, 0, 0, 0, 1, 1, 1, 0), new QseSummary("QBRAVO", 1, 0, 0, 0, 0, 1, 0, 0, 0)], market.Qses);
        Assert.True(market.For("qbravo") is { Qse: "QBRAVO", Qses: [_], Nonspin: [{ Result: Result.Pass }], Incidents: [] });
    }

    [Fact]
    public void Rows_are_in_order_of_QSE_and_Resource_and_only_for_those_with_a_scored_hour()
    {
        var report = Report("2024-03", "2025-01-01", Scored("A", "Q2"), Scored("C", "Q1"), Scored("b", "Q1"), Regulation);

        Assert.Equal(["b", "C", "A"], report.Regulation.Select(row => row.Resource));
        Assert.Equal((12, Month("2023-04")), (report.Regulation[0].Months.Count, report.Regulation[0].Months[0].Month));

        static History Scored(string name, string qse) => new History(Service.Regulation, name: name, qse: qse).ScoresMonths("2024-03", "P");
    }

    [Theory]
    [InlineData("2024-05-31", 4, false)]
    [InlineData("2024-06-01", 5, true)]
    public void A_month_counts_toward_the_exemption_once_it_has_closed(string asOf, int passes, bool eligible)
    {
        var progress = Assert.Single(Report("2024-05", asOf, Regulation.ScoresMonths("2024-01", "PPPPP")).Exemptions);

        Assert.Equal((passes, eligible), (progress.Passes, progress.Eligible));
    }

    [Theory]
    [InlineData("2019-03-31", null)]
    [InlineData("2019-04-01", 0)]
    [InlineData("2019-09-28", 180)]
    [InlineData("2019-09-29", null)]
    public void A_term_is_ending_soon_within_180_days_of_the_months_end(string passed, int? daysLeft) =>
        Assert.Equal(daysLeft, Report("2024-03", "2025-01-01", new History(Service.Rrs).Passes(passed)).TermsEnding.SingleOrDefault()?.DaysLeft);

    [Theory]
    [InlineData("2019-03-31", 0)]
    [InlineData("2019-04-01", 0)]
    [InlineData("2019-04-02", 1)]
    public void Progress_is_given_only_for_a_term_that_outlasts_the_month(string passed, int rows) =>
        Assert.Equal(rows, Report("2024-03", "2025-01-01", new History(Service.Rrs).Passes(passed)).Exemptions.Count);

    [Fact]
    public void A_provisional_period_ends_soon_and_has_no_exemption() => Assert.True(
        Report("2024-03", "2025-01-01", new History(Service.Rrs, ResourceKind.Load).Fails("2024-03-01").IsGranted("2024-03-02"))
            is { Exemptions: [], TermsEnding: [{ State: State.Provisional, DaysLeft: 60 }] });

    [Fact]
    public void Each_rulebook_has_its_own_sections()
    {
        var (draft, current) = (Report("2026-03", "2026-04-01"), MonthlyReports.Build([], History.InForce, Month("2026-03"), Day("2026-04-01")));

        Assert.True(draft is { Ecrs: null, EnergyDeployment: null, RulesNotApplied: null });
        Assert.True(current is { Ecrs: [], EnergyDeployment: [], RulesNotApplied: [Rule.RegulationHours, Rule.Exemption] });
        Assert.Equal((true, false), (draft.Applies(Rule.Exemption), current.Applies(Rule.Exemption)));
    }

    [Theory]
    [InlineData("2024-05-05", 0)]
    [InlineData("2024-05-06", 1)]
    public void An_open_month_has_the_dispatch_findings_through_its_day(string asOf, int findings) => Assert.Equal(
        findings,
        MonthlyReports.Build([Plans.Registered().Resource], BuiltInRulebooks.Default, Month("2024-05"), Day(asOf), [Plans.Dam()])
            .Dispatch.Findings.Count);

    [Fact]
    public void A_capacity_test_is_flagged_on_account_of_a_Resource_that_is_not_reported()
    {
        var (unit, other) = (Units.Unit(jointUnit: "BIG").With(Units.Test()).Resource, Units.Unit(name: "UNIT_2", jointUnit: "BIG").Resource);
        var report = MonthlyReports.Build([unit], BuiltInRulebooks.Default, Month("2026-07"), Day("2026-08-01"), market: [unit, other]);

        Assert.True(report.CapacityTests is [{ Flags: [{ Kind: FlagKind.SharesApart }] }]);
    }

    private static MonthlyReport Report(string month, string asOf, params History[] fleet) =>
        MonthlyReports.Build([.. fleet.Select(history => history.Resource)], BuiltInRulebooks.Default, Month(month), Day(asOf));
}
