using System.Collections.Immutable;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>What a decision rests on: facts by key, periods of scored hours, and the parameter values read.</summary>
internal sealed record Grounds(ImmutableArray<string> Facts, ImmutableArray<HourPeriod> Hours, ImmutableArray<ParameterUse> Parameters)
{
    public static Grounds None { get; } = new([], [], []);

    public static Grounds Of(params IEnumerable<Fact> facts) => None with { Facts = [.. facts.Select(fact => fact.Key())] };

    /// <summary>The deployments, and the rows of the recalls table that ended them.</summary>
    public static Grounds WithRecalls(FactList facts, params IReadOnlyList<Deployment> deployments) => Of(deployments)
        .And(Of(facts.OfType<Recall>().Where(row => deployments.Any(each => (each.Service, each.RecalledAt) == (row.Service, row.At)))));

    public static Grounds Of(Interval hours) => None with { Hours = [new(hours.Start, hours.End)] };

    public bool Equals(Grounds? other) =>
        other is not null && Facts.SequenceEqual(other.Facts) && Hours.SequenceEqual(other.Hours) && Parameters.SequenceEqual(other.Parameters);

    public override int GetHashCode() => HashCode.Combine(Facts.Length, Hours.Length, Parameters.Length);

    public Grounds Using(params IEnumerable<ParameterUse> parameters) => this with { Parameters = [.. Parameters.Union(parameters)] };

    public Grounds And(params IEnumerable<Grounds> others) => others.Aggregate(this, (all, other) =>
        new([.. all.Facts.Union(other.Facts)], [.. all.Hours.Union(other.Hours)], [.. all.Parameters.Union(other.Parameters)]));
}

/// <summary>The hours that start at or after <paramref name="From"/> and before <paramref name="Until"/>.</summary>
internal sealed record HourPeriod(Instant From, Instant Until);
