namespace Ercot.Compliance.Demo.Plants;

/// <summary>SplitMix64, because <see cref="Random"/> does not promise the same numbers from one runtime to the next.</summary>
internal sealed class Dice(ulong state)
{
    /// <summary>Each name rolls its own numbers, so that a change to one story leaves the others alone.</summary>
    public static Dice For(int seed, string name) => name.Aggregate(new Dice((ulong)seed), (dice, letter) => new(dice.Next() ^ letter));

    /// <summary>Both ends are included.</summary>
    public int Between(int least, int most) => least + (int)(Next() % (ulong)(most - least + 1));

    public bool Chance(int percent) => Between(1, 100) <= percent;

    public int Sign() => Chance(50) ? 1 : -1;

    /// <summary>Up to that much either way, in tenths, and more often small than large.</summary>
    public decimal Noise(decimal most) => (Between(0, (int)(most * 10)) - Between(0, (int)(most * 10))) / 10m;

    private ulong Next()
    {
        var mixed = state += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
