namespace Ercot.Compliance.Domain.Intake;

/// <summary>A request that cannot be met as given. Nothing was recorded, and the message says what to change.</summary>
internal class RefusedException : Exception
{
    public RefusedException(string message)
        : base(message)
    {
    }

    public RefusedException(Fault fault)
        : base(fault.ToString()) => (Faults, FaultCount) = ([fault], 1);

    public RefusedException(FaultList faults)
        : base(string.Join('\n', faults.Lines())) => (Faults, FaultCount) = (faults.First, faults.Count);

    public IReadOnlyList<Fault> Faults { get; } = [];

    public int FaultCount { get; }
}

/// <summary>The request names something that the ledger does not hold.</summary>
internal sealed class NotFoundException(string message) : RefusedException(message);
