using Ercot.Compliance.Ledger.Notices;

namespace Ercot.Compliance.Ledger.Commands;

// Wolverine handles public types only. Commands and handlers are therefore public, while all that they carry is internal.

/// <summary>A request to change the ledger.</summary>
public abstract record Command
{
    internal string Actor { get; init; } = Streams.Commit.ProgramActor;

    /// <summary>For the warnings in its outcome.</summary>
    internal Phrasing Phrasing { get; init; } = Phrasing.Plain;
}

/// <summary>What a command did.</summary>
public abstract record Outcome
{
    /// <summary>The notices that it put in the outbox or, in a dry run, would have.</summary>
    internal IReadOnlyList<DeliverNotice> Deliveries { get; init; } = [];
}

/// <summary>Names the outcome of a command.</summary>
internal interface IYields<TOutcome> where TOutcome : Outcome;
