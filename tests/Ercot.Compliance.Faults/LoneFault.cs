namespace Ercot.Compliance.Faults;

/// <summary>A fault that sets up, breaks and checks by itself while the importers rest. Name a new one in <see cref="Fault"/> and here.</summary>
internal abstract class LoneFault
{
    public static IReadOnlyDictionary<Fault, LoneFault> All { get; } = new Dictionary<Fault, LoneFault>
    {
        [Fault.TwoContainers] = new TwoContainers(),
        [Fault.Crowd] = new Crowd(),
        [Fault.KilledUpgrade] = new KilledUpgrade(),
        [Fault.KilledStaging] = new KilledStaging(),
    };

    /// <summary>Why this machine cannot run it; null if it can.</summary>
    public virtual string? Obstacle => null;

    /// <summary>Says so when it is not.</summary>
    public static bool IsPossible(Fault fault)
    {
        if (All.GetValueOrDefault(fault)?.Obstacle is not { } obstacle)
        {
            return true;
        }

        Console.Error.WriteLine($"{fault.Name()} is left out. {obstacle}");
        return false;
    }

    public abstract Task<Round> RunAsync(Site site, Random random);
}
