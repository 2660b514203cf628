using Wolverine.Runtime;

namespace Ercot.Compliance.Ledger.Commands;

/// <summary>Runs a command through its Wolverine handler, in a context and a transaction of its own.</summary>
public sealed class CommandBus(IWolverineRuntime runtime)
{
    internal async Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> command, CancellationToken cancellation) where TOutcome : Outcome =>
        (TOutcome)await new MessageBus(runtime).InvokeAsync<Outcome>(command, cancellation);

    internal Task DeliverAsync(Notices.DeliverNotice delivery, CancellationToken cancellation) =>
        new MessageBus(runtime).InvokeAsync(delivery, cancellation);
}
