using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Audit;

/// <summary>Replaces every projection with a replay. Readers see the old ones until it commits.</summary>
public sealed record RebuildProjections : Command, IYields<Rebuilt>;

internal sealed record Rebuilt(int Resources, int NoticeBooks) : Outcome;

public static class RebuildProjectionsHandler
{
    public static async Task<Outcome> Handle(RebuildProjections command, IDocumentSession session, CancellationToken cancellation)
    {
        var commit = await Commit.BeginAsync(session, command.Actor, null, cancellation);
        if ((await ChainCheck.RunAsync(session.Connection, null, cancellation)).Findings.FirstOrDefault() is { } damage)
        {
            throw new RefusedException(
                $"The events of {damage.Stream} are damaged, and a rebuild would spread that to the answers. {damage.Problem}");
        }

        var (resources, books) = await Replays.StoreAllAsync(session, cancellation);
        await commit.SaveAsync("rebuild", cancellation);
        return new Rebuilt(resources, books.Count);
    }
}
