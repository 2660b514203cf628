using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;
using Marten;
using Npgsql;
using Wolverine.Runtime;

namespace Ercot.Compliance.Ledger.Commands;

/// <summary>Runs a command through its Wolverine handler, in a context and a transaction of its own.</summary>
public sealed class CommandBus(IWolverineRuntime runtime, NpgsqlDataSource source, IDocumentStore store) : IDisposable
{
    internal const int MostWaiting = 200;

    /// <summary>Commands go one at a time anyway, and may wait out an import of any length.</summary>
    internal Turnstile Writers { get; } = new(1, MostWaiting, Timeout.InfiniteTimeSpan);

    /// <summary>Each takes a connection and every core. The second place keeps a small import from waiting out a large one.</summary>
    private Turnstile Preparers { get; } = new(2, MostWaiting, Timeout.InfiniteTimeSpan);

    public void Dispose()
    {
        Writers.Dispose();
        Preparers.Dispose();
    }

    internal async Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> asked, CancellationToken cancellation) where TOutcome : Outcome
    {
        var command = (Command)asked with { Prepared = ((Command)asked).Preparation() };
        try
        {
            if (command.Prepared is { } preparation)
            {
                using var place = await Preparers.EnterAsync(cancellation);
                await preparation.RunAsync(source, store, cancellation);
            }

            return await WriteAsync<TOutcome>(command, cancellation);
        }
        finally
        {
            await (command.Prepared?.EndAsync(source) ?? Task.CompletedTask);
        }
    }

    /// <summary>For a command that has been prepared.</summary>
    internal async Task<TOutcome> WriteAsync<TOutcome>(Command command, CancellationToken cancellation) where TOutcome : Outcome
    {
        using var turn = await Writers.EnterAsync(cancellation);
        await source.UntilNoWriterAsync(cancellation);
        return (TOutcome)await new MessageBus(runtime).InvokeAsync<Outcome>(command, cancellation);
    }

    internal Task DeliverAsync(DeliverNotice delivery, CancellationToken cancellation) =>
        new MessageBus(runtime).InvokeAsync(delivery, cancellation);
}
