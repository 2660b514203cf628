using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Rulebooks;

/// <summary>From this commit on, the ledger judges all its facts by this rulebook.</summary>
internal sealed record RulebookAdopted(Rulebook Rulebook) : LedgerEvent;

internal static class RulebookReads
{
    public static async Task<List<RulebookAdopted>> AdoptionsAsync(this IQuerySession session, long position, CancellationToken cancellation) =>
        [.. (await session.EventsAsync(StreamKeys.Rulebook, position, cancellation)).Cast<RulebookAdopted>()];

    /// <summary>The rulebook in force at a ledger position.</summary>
    public static async Task<Rulebook> RulebookAsync(this IQuerySession session, long position, CancellationToken cancellation) =>
        (await session.AdoptionsAsync(position, cancellation)).LastOrDefault()?.Rulebook ?? BuiltInRulebooks.Default;
}
