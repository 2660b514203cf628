using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Tests.CapacityTests;
using Ercot.Compliance.Domain.Tests.Dispatch;
using Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

namespace Ercot.Compliance.Domain.Tests.Reporting;

public sealed class ReportDifferenceTests
{
    [Fact]
    public void The_same_facts_give_no_difference() =>
        Assert.Empty(Between("2024-05", Unit().FailsDeployments("2024-05-06"), Unit().FailsDeployments("2024-05-06")));

    [Fact]
    public void A_row_is_added_withdrawn_or_changed()
    {
        const string Deployment = "UNIT_1 RRS deployment of 2024-05-06 14:00";
        var (passed, retest) = (Unit().Deploys("2024-05-06 14:00"), Unit().Deploys("2024-05-06 14:00", passes: false, retest: true));

        Assert.Contains(Between("2024-05", Unit(), passed), line => line.StartsWith($"{Deployment} added: pass, under QALPHA. "));
        Assert.Contains(Between("2024-05", passed, Unit()), line => line.StartsWith($"{Deployment} withdrawn; it was: pass, under QALPHA. "));
        Assert.Matches($@"^{Deployment} was: pass, .*\. Now: fail \(retest\), under QALPHA\. ", Between("2024-05", passed, retest)[0]);
    }

    [Fact]
    public void Incidents_warnings_and_disqualifications_are_each_compared() => Assert.Equal(
        [
            "UNIT_1 Regulation: disqualification of 2024-05-20 (ercot-decision)", "UNIT_1 Regulation: incident of 2024-06-01 (regulation-month)",
            "UNIT_1 Regulation: warning of 2024-05-13 (regulation-week)",
        ],
        Between("2024-05", Unit(), History.Qualified(Service.Regulation).ScoresWeeks("2024-05-06", 0).IsDisqualified("2024-05-20"))
            .Where(line => line.StartsWith("UNIT_1 Regulation: ")).Select(line => line.Split(" added: ")[0]));

    [Fact]
    public void A_late_fact_about_an_earlier_month_changes_the_chart_and_the_progress() => Assert.Equal(
        [
            "UNIT_1 Regulation progress toward the exemption",
            "UNIT_1 Regulation result of 2024-04, as charted, added: 4 of 4 hours acceptable against 98% (pass).",
        ],
        Between(
            "2024-05", History.Qualified(Service.Regulation).ScoresMonths("2024-05", "P"),
            History.Qualified(Service.Regulation).ScoresMonths("2024-04", "PP")).Select(line => line.Split(" was: ")[0]));

    [Fact]
    public void The_months_own_result_is_said_once() => Assert.Equal(
        ["UNIT_1 Regulation result added: 4 of 4 hours acceptable against 98% (pass), under QALPHA."],
        Between("2024-05", new(Service.Regulation), new History(Service.Regulation).ScoresMonths("2024-05", "P"))
            .Where(line => line.StartsWith("UNIT_1 Regulation result")));

    [Fact]
    public void Progress_says_what_is_lacking_or_that_nothing_is() => Assert.Equal(
        [
            "UNIT_1 RRS progress toward the exemption was: 4 of 5 passes (pass, pass, pass, pass), lacking 1 more passed deployment, under QALPHA. "
            + "Now: 5 of 5 passes (pass, pass, pass, pass, pass), eligible, under QALPHA.",
        ],
        Between(
            "2024-05", History.Qualified(Service.Rrs).DeploysDaily("2024-01-01", "PPPP"),
            History.Qualified(Service.Rrs).DeploysDaily("2024-01-01", "PPPPP")));

    [Fact]
    public void The_rulebook_a_term_and_a_fleet_are_compared()
    {
        Assert.Equal(["The rulebook was: nodal. Now: mine."], Between("2024-05", Unit(), Unit().Under("provisional-days: { value: 9, unit: days }")));
        Assert.Contains(
            "UNIT_1 RRS term ending soon added: qualified through 2024-06-30, under QALPHA.",
            Between("2024-05", Unit(), Unit().Passes("2019-07-01")));
        Assert.Equal(
            ["The fleet of QALPHA withdrawn; it was: 1 Resource.", "The fleet of QBRAVO added: 1 Resource."],
            Between("2024-05", Unit(), new(Service.Rrs, qse: "QBravo")));
    }

    [Fact]
    public void So_are_capacity_tests_and_the_sections_of_the_rules_in_force()
    {
        Assert.StartsWith(
            "UNIT_1 capacity test of 2026-07-14 14:00 added: pass, under QALPHA. From 160 MW",
            Assert.Single(Between("2026-07", Units.Unit(), Units.Unit().Takes(Units.Jump(60)))));
        Assert.Matches(
            "^UNIT_1 GREDP result was: not-assessed, .* Now: uncertain pass, under QALPHA",
            Assert.Single(Between("2026-03", Intervals.Plant(), Intervals.Plant().With(Intervals.Run(0, 1)))));
        Assert.Contains(
            Between("2026-03", History.Current(Service.Ecrs), History.Current(Service.Ecrs).Deploys("2026-03-10")),
            line => line.StartsWith("UNIT_1 ECRS deployment of 2026-03-10 00:00 added: not-assessed"));
    }

    [Fact]
    public void So_are_dispatch_findings_and_screening_estimates()
    {
        var run = Runs.Old() with { Carried = Runs.Nothing with { Rrs = 5 } };
        var days = Runs.Days(run with { PowerMw = 70 }, run with { At = Runs.Old(60).At });
        DisclosedDay[] others = [.. Runs.Days(Runs.Old() with { Status = "ONTEST" }), Plans.Cop(), Plans.Supply(rrsMw: 5)];

        Assert.Equal(
            [
                "UNIT_1 dispatch finding \"No qualification on record\" for RRS added: 2 product-hours from 2024-05-06 00:00 to 2024-05-06 01:00, "
                + "under QONE. In 2024-05-06 hour ending 1 it carried 5 MW of RRS with no active RRS qualification on record.",
                "UNIT_1 screening estimate added: 1 of 2 scored runs within 8% or 8 MW (unconfirmed), of 2 in all; mean error 5 MW, largest 10 MW; "
                + "85% should be, under QONE.",
            ],
            Added([.. days]));
        Assert.StartsWith("QONE dispatch finding \"COP unlike the QSE's supply\" for RRS added: ", Added(others)[0]);
        Assert.EndsWith("0 of 0 scored runs within 8% or 8 MW (unconfirmed), of 1 in all; 85% should be, under QONE.", Added(others)[1]);
        Assert.StartsWith("UNIT_1 dispatch finding \"Listed under another QSE\" added: 1 day", Added([Plans.Cop(qse: "QTWO")])[0]);

        static List<string> Added(DisclosedDay[] disclosed) =>
            ReportDifferences.Between(Report("2024-05", Plans.Registered()), Report("2024-05", Plans.Registered(), disclosed));
    }

    private static History Unit() => new(Service.Rrs);

    private static List<string> Between(string month, History before, History after) =>
        ReportDifferences.Between(Report(month, before), Report(month, after));

    private static MonthlyReport Report(string month, History unit, params DisclosedDay[] disclosed) =>
        MonthlyReports.Build([unit.Resource], unit.Resource.Rulebook, Month(month), Day("2030-01-01"), disclosed);
}
