using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Rulebooks;

/// <summary>From this commit on, the ledger judges all its facts by this rulebook.</summary>
/// <param name="KnownRules">Those of the release that adopted it, chosen or not. Format 1 does not list them.</param>
internal sealed record RulebookAdopted(Rulebook Rulebook, IReadOnlyList<Rule>? KnownRules) : LedgerEvent
{
    public static RulebookAdopted Of(Rulebook rulebook) => new(rulebook, Enum.GetValues<Rule>());

    public string? NewerRules() => Rulebook.NewerRules(KnownRules);
}

internal static class RulebookReads
{
    public static async Task<List<RulebookAdopted>> AdoptionsAsync(this IQuerySession session, long position, CancellationToken cancellation) =>
        [.. (await session.EventsAsync(StreamKeys.Rulebook, position, cancellation)).Cast<RulebookAdopted>()];

    /// <summary>The rulebook in force at a ledger position. A copy from format 1 is completed, as a restore replays before it upgrades.</summary>
    public static async Task<Rulebook> RulebookAsync(this IQuerySession session, long position, CancellationToken cancellation)
    {
        var adoptions = await session.AdoptionsAsync(long.MaxValue, cancellation);
        var then = adoptions.FindLast(adoption => adoption.Stamp.Commit <= position);
        var isComplete = then is { KnownRules: not null } && ReferenceEquals(then, adoptions[^1]);
        return then is null ? BuiltInRulebooks.Default : isComplete ? then.Rulebook : then.Rulebook.Completed();
    }
}
