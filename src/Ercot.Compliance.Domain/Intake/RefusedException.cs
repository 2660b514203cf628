namespace Ercot.Compliance.Domain.Intake;

/// <summary>A request that cannot be met as given. Nothing was recorded. A front end tells it through its <see cref="Phrasing"/>.</summary>
internal class RefusedException : Exception
{
    public RefusedException(Message reason) => Reason = reason;

    public RefusedException(Fault fault) => (Faults, FaultCount) = ([fault], 1);

    public RefusedException(FaultList faults) => (Faults, FaultCount) = (faults.First, faults.Count);

    /// <summary>Null when it is refused for faults.</summary>
    public Message? Reason { get; }

    public IReadOnlyList<Fault> Faults { get; } = [];

    public int FaultCount { get; }

    public override string Message => Phrasing.Plain.Of(this);
}

/// <summary>The request names something that the ledger does not hold.</summary>
internal sealed class NotFoundException(Message reason) : RefusedException(reason);
