using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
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

        await session.Connection.ExecuteAsync($"delete from {Projections.ResourceTable}; delete from {Projections.NoticeTable}", [], cancellation);
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        var resources = await session.StreamsAsync(StreamKeys.ResourcePrefix, cancellation);
        foreach (var stream in resources)
        {
            session.Store(await session.ReplayAsync(stream, long.MaxValue, rulebook, cancellation));
        }

        var books = await session.StreamsAsync(StreamKeys.NoticesPrefix, cancellation);
        foreach (var stream in books)
        {
            session.Store(await session.ReplayBookAsync(stream, long.MaxValue, cancellation));
        }

        await commit.SaveAsync("rebuild", cancellation);
        return new Rebuilt(resources.Count, books.Count);
    }
}
