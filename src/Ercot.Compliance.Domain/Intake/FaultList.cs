namespace Ercot.Compliance.Domain.Intake;

/// <summary>Keeps the first few faults (or warnings) and counts the rest.</summary>
internal sealed class FaultList
{
    public const int MostShown = 20;

    private readonly List<Fault> first = [];

    public IReadOnlyList<Fault> First => first;

    public int Count { get; private set; }

    public void Add(Fault fault) => Add(() => fault);

    /// <summary>For a fault that is costly to describe: it is built only if it will be shown.</summary>
    public void Add(Func<Fault> describe)
    {
        if (Count++ < MostShown)
        {
            first.Add(describe());
        }
    }

    public void AddAll(FaultList others)
    {
        others.first.ForEach(Add);
        Count += others.Count - others.first.Count;
    }

    /// <summary>For a warning that changes an answer, and so must not be among those that are only counted.</summary>
    public void AddFirst(Fault fault)
    {
        if (Count++ < MostShown || !first.Exists(shown => shown.Problem == fault.Problem))
        {
            first.Insert(0, fault);
            first.RemoveRange(Math.Min(first.Count, MostShown), Math.Max(first.Count - MostShown, 0));
        }
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw new RefusedException(this);
        }
    }
}
