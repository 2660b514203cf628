using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Tests.Properties;

namespace Ercot.Compliance.Domain.Tests.Rulebooks;

/// <summary>What choosing other rules takes away, and that every answer still works without it.</summary>
public sealed class RulesInForceTests
{
    [Fact]
    public void A_qualification_has_no_last_day_and_there_is_no_exemption()
    {
        var plant = History.Current(Service.Ecrs).Requests("2026-06-01");

        Assert.Equal((State.Qualified, null), (plant.StateOn("2060-01-01"), plant.StatusOn("2060-01-01").ValidThrough));
        Assert.Equal(["request-refused/no-exemption"], plant.EntriesAt("2026-06-01"));
        Assert.Empty(Deadline.Of(plant.Resource, Day("2030-12-01")));
    }

    [Fact]
    public void Hours_snapshots_and_governor_failures_are_not_judged()
    {
        Assert.Single(History.Current(Service.Regulation).ScoresMonths("2026-01", "FFFF").Entries());
        Assert.Single(History.Current(Service.Rrs).FailsDeployments("2026-02-01").GovernorFails("2026-03-01", "2026-04-01", "2026-05-01").Entries());
    }

    [Fact]
    public void The_draft_passes_over_ECRS() => Assert.Empty(new History(Service.Ecrs).Passes("2026-01-01").AsOf("2026-02-01").Entries);

    [Fact]
    public void Any_Resource_may_have_90_provisional_days_until_ERCOT_revokes_them()
    {
        var plant = new History(Service.Ecrs, ResourceKind.Storage).Under(History.InForce).IsGranted("2026-01-01", 91).IsGranted("2026-01-02");

        Assert.Equal(["grant-refused/too-long", "provisional/granted", "unqualified/provisional-lapsed"], plant.Entries().Select(EntryNames.Label));
        Assert.Equal((State.Provisional, State.Unqualified), (plant.StateOn("2026-04-01"), plant.StateOn("2026-04-02")));
        Assert.Equal(State.Disqualified, plant.IsDisqualified("2026-02-01").StateOn("2026-02-01"));
    }

    [Theory]
    [InlineData("2025-12-04 23:59", true)]
    [InlineData("2025-12-05 00:00", false)]
    public void An_earlier_qualification_carries_over_and_says_that_the_rulebook_did_not_yet_apply(string passed, bool says) => Assert.Equal(
        says,
        new History(Service.Rrs).Under(History.InForce).Passes(passed).Only("qualified/test-passed").Explanation.Contains("only from 2025-12-05"));

    [Fact]
    public void A_users_rulebook_may_leave_rules_out() => Assert.Equal(
        State.Qualified,
        History.Qualified(Service.Rrs).Under(Mine("extends: nodal\nrules: [term, exemption]")).FailsDeployments("2024-05-06").StateOn("2024-05-06"));

    [Theory]
    [InlineData("extends: nodal\nrules: [load-response]", "\"load-response\" cannot be chosen here")]
    [InlineData("extends: nodal\nservices: [ecrs]", "\"ecrs\" cannot be chosen here")]
    [InlineData("extends: nodal\nrules: [exemption]", "it needs the rule term")]
    [InlineData("extends: nodal-2026\nparameters: { term-years: { value: 3, unit: years } }", "No rule of nodal-2026 reads \"term-years\"")]
    [InlineData("extends: nodal-2026\nparameters: { deadband-hz: { value: 17, unit: Hz } }", "it must be from 0 to 0.5")]
    [InlineData("extends: nodal-2026\nparameters: { droop-percent: { value: 0.05, unit: percent } }", "it must be from 1 to 100")]
    public void What_the_extended_rulebook_does_not_have_is_refused(string yaml, string problem) =>
        Assert.Contains(problem, Assert.Throws<RefusedException>(() => Mine(yaml)).Message);

    [Fact]
    public void Random_histories_get_every_answer_under_any_choice_of_rules()
    {
        foreach (var seed in Enumerable.Range(0, 40))
        {
            var parent = seed % 4 == 0 ? BuiltInRulebooks.Default : History.InForce;
            var rules = parent.Rules.Where((rule, i) => rule == Rule.Term || seed % 4 > 1 || ((seed >> 2) + i) % 3 > 0).Select(Names.Name);
            var rulebook = Mine($"extends: {parent.Name}\nin-force-from: 2020-03-01\nrules: [{string.Join(", ", rules)}]");
            var (resource, day) = (new RandomHistory(seed).Judge(rulebook), Day("2025-03-15"));
            var entries = Evaluation.Entries(resource).AsOf(day).ToList();

            Assert.All(rulebook.Services.Select(service => Evaluation.AsOf(resource, service, day)), standing =>
            {
                Assert.Equal(
                    entries.Where(entry => entry.Service == standing.Service).Select(entry => entry.Id), standing.Entries.Select(entry => entry.Id));
                Assert.Equal(ServiceStatus.Of(standing, day).State, ExemptionOutlook.Of(standing, day).State);
            });
            Assert.Distinct(Deadline.Of(resource, day).Select(deadline => deadline.Id));
            Assert.Equal(
                entries.Count(entry => entry.Kind == EntryKind.Incident && entry.ReportMonth() == Month("2025-01")),
                MonthlyReports.Build([resource], rulebook, Month("2025-01"), day).Incidents.Count);
        }
    }

    [Theory]
    [InlineData("2025-12-04 23:59", false)]
    [InlineData("2025-12-05 00:00", true)]
    public void Nothing_is_an_incident_before_the_rules_came_into_force(string failed, bool incident) =>
        Assert.Equal(incident, History.Current(Service.Rrs).Fails(failed).Has("incident/test-failed"));

    private static Rulebook Mine(string yaml) => RulebookYaml.Parse($"name: mine\n{yaml}", "mine.yaml");
}
