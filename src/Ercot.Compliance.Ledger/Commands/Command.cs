using Ercot.Compliance.Ledger.Notices;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Commands;

// Wolverine handles public types only. Commands and handlers are therefore public, while all that they carry is internal.

/// <summary>A request to change the ledger.</summary>
public abstract record Command
{
    internal string Actor { get; init; } = Streams.Commit.ProgramActor;

    /// <summary>For the warnings in its outcome.</summary>
    internal Phrasing Phrasing { get; init; } = Phrasing.Plain;

    /// <summary>What <see cref="Preparation"/> gave, once it has run.</summary>
    internal Preparation? Prepared { get; init; }

    internal virtual Preparation? Preparation() => null;
}

/// <summary>Slow work that a command does before its turn to write, so that it keeps no other writer waiting.</summary>
internal abstract class Preparation
{
    public abstract Task RunAsync(NpgsqlDataSource source, IDocumentStore store, CancellationToken cancellation);

    /// <summary>Clears up, however the command ended.</summary>
    public abstract Task EndAsync(NpgsqlDataSource source);
}

/// <summary>What a command did.</summary>
public abstract record Outcome
{
    /// <summary>The notices that it put in the outbox or, in a dry run, would have.</summary>
    internal IReadOnlyList<DeliverNotice> Deliveries { get; init; } = [];
}

/// <summary>Names the outcome of a command.</summary>
internal interface IYields<TOutcome> where TOutcome : Outcome;
