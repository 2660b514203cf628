using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Web.Charts;

namespace Ercot.Compliance.Web.Reserves;

internal static class DeploymentPlots
{
    private const int MostPlotted = 24;

    /// <summary>Oldest first, by service.</summary>
    public static ILookup<Service, (Deployment Fact, Measurement Measured)> Measured(ScopedResource resource) =>
        resource.Facts.OfType<Deployment>()
            .Where(fact => resource.View.Rulebook.Services.Contains(fact.Service))
            .ToLookup(fact => fact.Service, fact => (fact, Deployments.Measure(resource.Resource, fact)));

    /// <summary>The last ones, each against the value that judged it. Null when none could be judged.</summary>
    public static Plot? Of(ResourceKind kind, IEnumerable<(Deployment Fact, Measurement Measured)> deployments, Func<Deployment, string?> link)
    {
        var isLoad = kind == ResourceKind.Load;
        List<Point> points =
        [
            .. from row in deployments.Where(row => row.Measured.Grounds.Parameters.Length > 0).TakeLast(MostPlotted)
               let mark = row.Measured.Grounds.Parameters[0].Value
               select new Point(
                   row.Fact.At.Day().Iso(), isLoad ? Response(row.Fact) : WidestMiss(row.Fact), row.Measured.Result,
                   isLoad ? (mark, null) : (-mark, mark), $"{row.Fact.At.Clock()}: {row.Measured.Explanation}", link(row.Fact)),
        ];
        return points is not [.., { Pass: var pass }] ? null
            : isLoad ? new($"Response as a share of the instruction, against the {Say.Number(pass.Low)}% line.", "%", points)
            : new($"Actual less expected output at the worst snapshot, against the {Say.Mw(-pass.Low)} band.", " MW", points);
    }

    private static decimal? Response(Deployment fact) =>
        fact.InstructedMw >= 0.001m ? (fact.BaselineMw - fact.LoadMw) * 100 / fact.InstructedMw : null;

    private static decimal? WidestMiss(Deployment fact) => fact.Snapshots()
        .Select(taken => taken.Snapshot is { Reversed: false } snapshot ? snapshot.DifferenceMw() : null)
        .MaxBy(difference => difference is { } known ? Math.Abs(known) : -1);
}
