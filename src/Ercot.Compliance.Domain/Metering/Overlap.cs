using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>Instructions to a load of which each comes while an earlier one still affects its baseline: 8.1.1.4.2(10).</summary>
internal static class Overlap
{
    /// <summary>Far longer than any run of instructions. No fact bears on a verdict from longer before it.</summary>
    public static Duration Reach { get; } = Duration.FromDays(14);

    /// <summary>In order, the deployment among them, each with its recall. One with no recall is known to stand only until it is due.</summary>
    public static List<Deployment> Around(Deployment deployment, FactList facts)
    {
        var (from, through) = (deployment.At - Reach, deployment.At + Reach);
        var near = facts.OfType<Deployment>()
            .Where(other => other.At >= from && other.At <= through && !other.Ffr && !other.IsSameInstruction(deployment))
            .Append(deployment).OrderBy(each => (each.At, each.Service));
        List<Deployment> run = [];
        var affectedUntil = Instant.MinValue;
        foreach (var next in near.TakeWhile(next => next.At <= deployment.At || next.At < affectedUntil))
        {
            if (next.At >= affectedUntil)
            {
                run.Clear();
            }

            run.Add(next.WithRecallFrom(facts));
            affectedUntil = Instant.Max(affectedUntil, (run[^1].RecalledAt ?? next.DueAt()) + Trace.BaselineLength);
        }

        return run;
    }

    public static bool IsSameInstruction(this Deployment one, Deployment other) => (one.At, one.Service) == (other.At, other.Service);
}
