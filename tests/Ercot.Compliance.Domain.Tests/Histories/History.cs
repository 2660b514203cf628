using Ercot.Compliance.Domain.Exemptions;
using Ercot.Compliance.Domain.Regulation;

namespace Ercot.Compliance.Domain.Tests.Histories;

/// <summary>The facts of one Resource, told in order or not, and what the rules make of one of its services.</summary>
internal sealed class History(Service service, ResourceKind kind = ResourceKind.Generation, string name = "UNIT_1", string qse = "QALPHA")
{
    private readonly Dictionary<string, Fact?> facts = new() { [Registration.TheKey] = new Registration(name, qse, kind, Day("2015-01-01")) };
    private readonly List<HourScore> hours = [];
    private Rulebook rulebook = BuiltInRulebooks.Default;

    public Service Service => service;

    public Resource Resource => Resource.From((ResourceRecord.Empty with { Hours = HourMarks.None.With(hours, rulebook) }).With(facts), rulebook)!;

    /// <summary>Qualified on 2023-01-10, through 2028-01-09.</summary>
    public static History Qualified(Service service, ResourceKind kind = ResourceKind.Generation) => new History(service, kind).Passes("2023-01-10");

    public History Under(Rulebook other)
    {
        rulebook = other;
        return this;
    }

    /// <summary>Under the default rulebook with some parameters changed, given as lines of YAML.</summary>
    public History Under(params string[] parameters) =>
        Under(RulebookYaml.Parse($"name: mine\nextends: nodal\nparameters:\n  {string.Join("\n  ", parameters)}", "mine.yaml"));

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
