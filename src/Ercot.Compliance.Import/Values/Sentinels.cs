using System.Collections.Frozen;
using System.Globalization;
using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Import.Values;

/// <summary>The numbers that historians and meters write for "no value": runs of nines, and the ends of a register's range.</summary>
internal static class Sentinels
{
    /// <summary>No sentinel is nearer to zero.</summary>
    public const int Least = 999;

    /// <summary>Well above the largest Resource.</summary>
    private const int ImpossibleMw = 3000;

    /// <summary>Whole parts, of either sign, since -9999.9 also comes as -9999.900390625.</summary>
    private static readonly FrozenSet<long> Known = FrozenSet.Create<long>(
        3276, 6553, 7777, 8888, 9998, 9999, 32_766, 32_767, 32_768, 65_534, 65_535, 65_536, 77_777, 88_888, 99_998, 99_999, 999_999, 9_999_999,
        99_999_999, 999_999_999, int.MaxValue, int.MaxValue + 1L, uint.MaxValue, 9_999_999_999);

    /// <summary>Of a number as it is written, whatever its unit.</summary>
    public static bool Has(decimal number) => number is >= Least or <= -Least && Math.Abs(number) < long.MaxValue && IsWhole((long)number);

    /// <summary>The same for the number times 10^12, as the scanner reads it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(long scaled) =>
        scaled is >= Least * Sample.MicrowattsPerMw or <= -Least * Sample.MicrowattsPerMw && IsWhole(scaled / Sample.MicrowattsPerMw);

    /// <summary>The end of a floating-point range, such as 3.4028235E38 or -1e30.</summary>
    public static bool IsVast(ReadOnlySpan<char> text) =>
        text.ContainsAny('E', 'e') && double.TryParse(text, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) >= 1e30;

    /// <summary>Whether a sentinel could also be a true value, as 9999 kW can. Then the Resource's other values decide.</summary>
    public static bool MayBeTrue(decimal factor, decimal mw) => Math.Abs(factor) < 1 && Math.Abs(mw) < ImpossibleMw;

    // A large unit can make 999 MW, but nothing takes that much.
    private static bool IsWhole(long whole) => whole == -Least || Known.Contains(Math.Abs(whole));
}

/// <summary>The span of a Resource's ordinary values, in microwatts.</summary>
internal struct PowerRange()
{
    private long least = long.MaxValue;
    private long most = long.MinValue;

    public void Add(long power) => (least, most) = (Math.Min(least, power), Math.Max(most, power));

    public void Add(PowerRange other) => (least, most) = (Math.Min(least, other.least), Math.Max(most, other.most));

    /// <summary>Whether they come within a tenth of this one.</summary>
    public readonly bool Reaches(long power) => least <= power + (Math.Abs(power) / 10) && most >= power - (Math.Abs(power) / 10);
}
