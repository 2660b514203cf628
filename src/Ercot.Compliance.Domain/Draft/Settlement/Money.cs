namespace Ercot.Compliance.Domain.Draft.Settlement;

internal static class Money
{
    /// <summary>Halves go away from zero. The first rounding keeps an exact half cent that went through a division a half cent.</summary>
    public static decimal ToCents(decimal dollars) => Math.Round(Math.Round(dollars, 14), 2, MidpointRounding.AwayFromZero);

    /// <summary>Splits an amount by weight with no cent lost: the odd cents go to the largest remainders, and on a tie to the first.</summary>
    public static decimal[] Apportion(decimal dollars, IReadOnlyList<decimal> weights)
    {
        var (cents, whole) = (Math.Abs(dollars) * 100, weights.Sum());
        var exact = weights.Select(weight => cents * weight / whole).ToArray();
        var parts = Array.ConvertAll(exact, Math.Floor);
        foreach (var i in Enumerable.Range(0, parts.Length).OrderBy(i => parts[i] - exact[i]).Take((int)(cents - parts.Sum())).ToList())
        {
            parts[i]++;
        }

        return Array.ConvertAll(parts, part => Math.Sign(dollars) * part * 0.01m);
    }
}
