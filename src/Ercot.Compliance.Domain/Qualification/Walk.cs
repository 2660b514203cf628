using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>Takes one service of a Resource, with those that share its strikes, through its rules' steps in order of time.</summary>
internal sealed class Walk
{
    private static readonly Comparer<Step> InOrder = Comparer<Step>.Create((one, other) => one.CompareTo(other.At, other.Turn));

    private readonly List<Member> pool = [];
    private readonly Member asked;
    private Instant? reached;

    public Walk(Resource resource, Service service)
    {
        asked = new(new(resource, service));
        foreach (var other in resource.Rulebook.Services)
        {
            if (other == service || Array.Exists(asked.Rules, rule => rule.Pools?.Invoke(resource, service, other) == true))
            {
                pool.Add(other == service ? asked : new(new(resource, other)));
            }
        }

        var standings = pool.ConvertAll(member => member.Standing);
        standings.ForEach(standing => standing.Pool = standings);
    }

    /// <summary>Takes every step before <paramref name="stop"/>, or all of them.</summary>
    public Standing Until((Instant At, Turn Turn)? stop)
    {
        // The sort is stable, so steps at one instant and turn stay in the order in which they were given.
        var moves = pool.SelectMany(member => member.Steps(), (member, step) => new Move(member.Standing, step))
            .Where(move => IsBefore(move.Step, stop))
            .OrderBy(move => move.Step, InOrder);
        foreach (var move in moves)
        {
            TakeLapses((move.Step.At, move.Step.Turn));
            Take(move);
        }

        TakeLapses(stop);
        JudgeUntil(stop?.At);
        return asked.Standing;
    }

    private static bool IsBefore(Step step, (Instant At, Turn Turn)? stop) => stop is not var (at, turn) || step.CompareTo(at, turn) < 0;

    private void TakeLapses((Instant At, Turn Turn)? before)
    {
        // This runs before every step, and nearly always finds none.
        List<Move>? due = null;
        foreach (var member in pool)
        {
            foreach (var rule in member.Lapsing)
            {
                if (rule.Lapse!(member.Standing) is { } step && IsBefore(step, before))
                {
                    (due ??= []).Add(new(member.Standing, step));
                }
            }
        }

        due?.OrderBy(move => move.Step, InOrder).ToList().ForEach(Take);
    }

    private void Take(Move move)
    {
        JudgeUntil(move.Step.At);
        move.Step.Apply(move.Standing);
    }

    private void JudgeUntil(Instant? at)
    {
        foreach (var rule in asked.Rules)
        {
            rule.Between?.Invoke(asked.Standing, new(reached, at));
        }

        reached = at;
    }

    private sealed record Move(Standing Standing, Step Step);

    private sealed class Member(Standing standing)
    {
        public Standing Standing { get; } = standing;

        public RuleDefinition[] Rules { get; } = AllRules.For(standing);

        public RuleDefinition[] Lapsing => field ??= Array.FindAll(Rules, rule => rule.Lapse is not null);

        /// <summary>Those of the facts, in the record's order, and then the closings.</summary>
        public List<Step> Steps()
        {
            var (resource, service) = (Standing.Resource, Standing.Service);
            Take[] takes = [.. Rules.SelectMany(rule => rule.Takes)];

            // Deployments stay packed unless a rule of this service takes them.
            IEnumerable<Fact> facts =
                Array.Exists(takes, take => take.Kind == typeof(Deployment)) ? resource.Record.Facts : resource.Record.Facts.ButDeployments;
            List<Step> steps = [];
            foreach (var fact in facts)
            {
                foreach (var take in takes)
                {
                    if (take.Fits(fact) && take.Step(resource, service, fact) is { } step)
                    {
                        steps.Add(step);
                    }
                }
            }

            steps.AddRange(Rules.SelectMany(rule => rule.Closings(resource, service)));
            return steps;
        }
    }
}
