using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Web.Hosting;

/// <summary>How many requests read the ledger at once. They hold a connection for long, so they are never given the whole pool.</summary>
internal static class Readers
{
    public const int MostWaiting = 500;

    /// <summary>For a writer, a notice, Wolverine's leader, the fleet's cache, and short statements such as sign-in and the health check.</summary>
    private const int ConnectionsKeptBack = 5;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static Turnstile QueueFor(int poolSize) => new(Math.Max(1, poolSize - ConnectionsKeptBack), MostWaiting, Patience);
}
