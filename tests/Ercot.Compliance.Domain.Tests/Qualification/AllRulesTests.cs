using System.Reflection;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Serialization;

namespace Ercot.Compliance.Domain.Tests.Qualification;

/// <summary>What is forgotten in the list of rules would give a clean record, so each thing must be judged there or be named here.</summary>
public sealed class AllRulesTests
{
    private static readonly Rule[] RulesJudgedElsewhere =
    [
        // Inside a rule that counts under every rulebook: Requests, ProvisionalGrants and TestReadings.
        Rule.Exemption, Rule.ProvisionalBasis, Rule.RegulationTest,

        // They make no entries.
        Rule.CapacityRampTime, Rule.CapacityFixedTimes, Rule.Settlement,
    ];

    // Resource leaves out the hours of a deviation.
    private static readonly EventName[] EventsWithNoStep = [EventName.InstructedDeviation];

    private static readonly Type[] FactsJudgedElsewhere =
    [
        typeof(Registration), typeof(DisclosureListing),
        typeof(CapacityTest), typeof(TestOutput), typeof(RampRate), typeof(RetestRequest), typeof(Profile), typeof(Filing),

        // It says how exports are read.
        typeof(Tag),
    ];

    private static IEnumerable<Take> Takes => AllRules.List.SelectMany(rule => rule.Takes);

    private static IEnumerable<Rulebook> BuiltIn => BuiltInRulebooks.Names.Select(name => BuiltInRulebooks.Find(name)!);

    [Fact]
    public void Every_rule_that_defines_itself_is_listed_once()
    {
        var definitions = typeof(AllRules).Assembly.GetTypes()
            .SelectMany(type => type.GetProperties(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(property => property.PropertyType == typeof(RuleDefinition)).ToList();

        Assert.Empty(definitions.Where(property => !AllRules.List.Contains(property.GetValue(null))).Select(property => property.DeclaringType));
        Assert.Equal(definitions.Count, AllRules.List.Length);
    }

    [Fact]
    public void Every_rule_of_a_rulebook_switches_something_on() =>
        Assert.Equal(RulesJudgedElsewhere.Order(), Enum.GetValues<Rule>().Except(AllRules.List.Select(rule => rule.SwitchedOnBy).OfType<Rule>()));

    [Fact]
    public void Every_rule_applies_under_some_built_in_rulebook()
    {
        Assert.Empty(Enum.GetValues<Rule>().Except(BuiltIn.SelectMany(rulebook => rulebook.Rules)));
        Assert.Empty(AllRules.List.Except(BuiltIn.SelectMany(rulebook => rulebook.Services.SelectMany(service => AllRules.For(rulebook, service)))));
    }

    [Fact]
    public void Every_event_is_taken() =>
        Assert.Equal(EventsWithNoStep, Enum.GetValues<EventName>().Except(Takes.Select(take => take.EventName).OfType<EventName>()));

    [Fact]
    public void Every_kind_of_fact_is_taken_or_read()
    {
        var judged = Takes.Select(take => take.Kind).Concat(AllRules.List.SelectMany(rule => rule.Reads));

        Assert.Equal(FactsJudgedElsewhere, FactKinds.All.Select(kind => kind.DerivedType).Except(judged));
    }

    [Fact]
    public void No_two_rules_cover_one_deployment() => Assert.Empty(
        from standing in Standings()
        let plain = new Deployment(At("2026-02-01"), standing.Service)
        from deployment in new[] { plain, plain with { Ffr = true }, plain with { Offline = true } }
        where AllRules.For(standing).Count(rule => rule.Deployments?.Covers(standing.Resource, deployment) == true) > 1
        select (standing.Resource.Rulebook.Name, standing.Resource.Kind, deployment));

    [Fact]
    public void Every_strike_that_is_counted_has_a_name() => Assert.All(
        Standings().SelectMany(standing => ServiceStatus.Of(standing, Day("2026-02-01")).Strikes),
        strike => Assert.NotNull(strike.Reason.Row().Strikes));

    [Fact]
    public void Judging_hours_leaves_deployments_packed()
    {
        var plant = History.Qualified(Service.Regulation).Resource;
        var packed = new FactList(plant.Record.Facts.ButDeployments, () => throw new InvalidOperationException("Deployments were unpacked."));

        Assert.All(BuiltIn, rulebook => Assert.Equal(
            EntryKind.Qualified, Evaluation.AfterHours(Resource.From(plant.Record with { Facts = packed }, rulebook)!, [])[0].Kind));
    }

    private static IEnumerable<Standing> Standings() =>
        from rulebook in BuiltIn
        from service in rulebook.Services
        from kind in Enum.GetValues<ResourceKind>()
        select new History(service, kind).Under(rulebook).AsOf("2026-02-01");
}
