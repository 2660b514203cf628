using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;
using Wolverine.Runtime;

namespace Ercot.Compliance.Ledger.Commands;

/// <summary>Runs a command through its Wolverine handler, in a context and a transaction of its own.</summary>
public sealed class CommandBus(IWolverineRuntime runtime, NpgsqlDataSource source) : IDisposable
{
    internal const int MostWaiting = 200;

    /// <summary>Commands go one at a time anyway, and may wait out an import of any length.</summary>
    internal Turnstile Writers { get; } = new(1, MostWaiting, Timeout.InfiniteTimeSpan);

    public void Dispose() => Writers.Dispose();

    internal async Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> command, CancellationToken cancellation) where TOutcome : Outcome
    {
        using var turn = await Writers.EnterAsync(cancellation);
        await source.UntilNoWriterAsync(cancellation);
        return (TOutcome)await new MessageBus(runtime).InvokeAsync<Outcome>(command, cancellation);
    }

    internal Task DeliverAsync(DeliverNotice delivery, CancellationToken cancellation) =>
        new MessageBus(runtime).InvokeAsync(delivery, cancellation);
}
