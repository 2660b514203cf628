using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>How a rule takes part in the evaluation. Each has a line in <c>AllRules</c>, and gives only the parts that it needs.</summary>
/// <param name="SwitchedOnBy">Null for a rule that counts under every rulebook.</param>
internal sealed record RuleDefinition(Rule? SwitchedOnBy, params Service[] Services)
{
    /// <summary>The facts of which each is a step.</summary>
    public Take[] Takes { get; init; } = [];

    /// <summary>Steps that no single fact makes, such as the close of a month.</summary>
    public Func<Resource, Service, IEnumerable<Step>> Closings { get; init; } = (_, _) => [];

    /// <summary>The kinds of fact that it looks up in the record instead of taking them.</summary>
    public Type[] Reads { get; init; } = [];

    public DeploymentRule? Deployments { get; init; }

    /// <summary>The failures that count, for a standing as of that day.</summary>
    public Func<Standing, LocalDate, IEnumerable<StrikeCount>> Strikes { get; init; } = (_, _) => [];

    /// <summary>What falls due, for a standing as of that day.</summary>
    public Func<Standing, LocalDate, IEnumerable<Due>> Deadlines { get; init; } = (_, _) => [];

    /// <summary>The step that a standing comes to if nothing else happens first, such as the end of its term.</summary>
    public Func<Standing, Step?>? Lapse { get; init; }

    /// <summary>Judges the time from one step to the next, in which the state does not change.</summary>
    public Action<Standing, Interval>? Between { get; init; }

    /// <summary>Whether the strikes of the first service are counted with those of the second, so that they are evaluated together.</summary>
    public Func<Resource, Service, Service, bool>? Pools { get; init; }

    public bool AppliesTo(Rulebook rulebook, Service service) =>
        Services.Contains(service) && (SwitchedOnBy is not { } rule || rulebook.Applies(rule));
}

/// <summary>How a rule judges the deployments that it covers. No two rules of a rulebook may cover the same one.</summary>
internal sealed record DeploymentRule(
    Func<Resource, Deployment, bool> Covers, Func<Resource, Deployment, Measurement> Measure, Action<Standing, Deployment> Apply);
