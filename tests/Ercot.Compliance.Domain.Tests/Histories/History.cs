using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Histories;

/// <summary>The facts of one Resource, told in order or not, and what the rules make of one of its services.</summary>
internal sealed class History(Service service, ResourceKind kind = ResourceKind.Generation, string name = "UNIT_1", string qse = "QALPHA")
{
    private readonly Dictionary<string, Fact?> facts = new() { [Registration.TheKey] = new Registration(name, qse, kind, Day("2015-01-01")) };
    private readonly List<HourScore> hours = [];
    private readonly List<ClockInterval> intervals = [];
    private Rulebook rulebook = BuiltInRulebooks.Default;

    public Service Service => service;

    public static Rulebook InForce => BuiltInRulebooks.Find("nodal-2026")!;

    public Resource Resource
    {
        get
        {
            var record = (ResourceRecord.Empty with { Hours = HourMarks.None.With(hours, rulebook) }).With(facts);
            var days = intervals.GroupBy(interval => interval.Start.Day()).Where(day => IntervalScoring.Judges(rulebook, day.Key));
            var marks = IntervalMarks.None.With(days.Select(day => (day.Key, day.ToList())), new(record, rulebook));
            return Resource.From(record with { Intervals = marks }, rulebook)!;
        }
    }

    /// <summary>Under the rules in force, and qualified on 2026-01-01.</summary>
    public static History Current(Service service, ResourceKind kind = ResourceKind.Generation) =>
        new History(service, kind).Under(InForce).Passes("2026-01-01");

    /// <summary>Qualified on 2023-01-10, through 2028-01-09.</summary>
    public static History Qualified(Service service, ResourceKind kind = ResourceKind.Generation) => new History(service, kind).Passes("2023-01-10");

    /// <summary>Gives each what follows from the others' facts, and an IRR Group its members' intervals, as the ledger does.</summary>
    public static void Together(params History[] market)
    {
        var resources = Array.ConvertAll(market, history => history.Resource).ToList();
        foreach (var derived in DerivedFacts.In(resources))
        {
            market[resources.IndexOf(derived.Taker)].With(derived.Fact);
        }

        foreach (var (group, resource) in market.Zip(resources))
        {
            group.With(market.Zip(resources).SelectMany(member => IrrGroups.PartOf(member.Second, resource, member.First.intervals)).ToList());
        }
    }

    public History Under(Rulebook other)
    {
        rulebook = other;
        return this;
    }

    /// <summary>Under the same built-in rulebook with some parameters changed, given as lines of YAML.</summary>
    public History Under(params string[] parameters) =>
        Under(RulebookYaml.Parse(
            $"name: mine\nextends: {rulebook.Extends ?? rulebook.Name}\nparameters:\n  {string.Join("\n  ", parameters)}", "mine.yaml"));

    public History With(Fact fact)
    {
        facts.Add(fact.Key(), fact);
        return this;
    }

    public History With(IEnumerable<HourScore> scores)
    {
        hours.AddRange(scores);
        return this;
    }

    public History With(IEnumerable<ClockInterval> measured)
    {
        intervals.AddRange(measured);
        return this;
    }

    public Standing AsOf(string day) => Evaluation.AsOf(Resource, service, Day(day));

    public State StateOn(string day) => AsOf(day).State;

    public ServiceStatus StatusOn(string day) => ServiceStatus.Of(AsOf(day), Day(day));

    public ExemptionOutlook OutlookOn(string day) => ExemptionOutlook.Of(AsOf(day), Day(day));

    public List<Entry> Entries() => Evaluation.Entries(Resource).FindAll(entry => entry.Service == service);

    public Entry Only(string label) => Assert.Single(Entries(), entry => entry.Label() == label);

    public bool Has(string label) => Entries().Exists(entry => entry.Label() == label);

    /// <summary>When each entry of that kind and reason falls.</summary>
    public string[] TimesOf(string label) =>
        [.. Entries().Where(entry => entry.Label() == label).Select(entry => entry.At.Clock().Replace(" 00:00", ""))];

    /// <summary>The kinds and reasons of the entries at one instant, in order.</summary>
    public string[] EntriesAt(string time) => [.. Entries().Where(entry => entry.At == At(time)).Select(entry => entry.Label())];
}
