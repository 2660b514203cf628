using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>ERCOT's figures carry the noise of single-precision floats, so what is kept or shown of them is in whole kW.</summary>
internal static class Kilowatts
{
    /// <summary>Figures that differ by no more than this agree.</summary>
    public const decimal ToleranceMw = 0.1m;

    private const int PerMw = 1000;
    private const decimal MostMw = 1_000_000;

    public static int From(decimal mw) => (int)(Math.Clamp(Rounded(mw), -MostMw, MostMw) * PerMw);

    public static decimal ToMw(long kw) => (decimal)kw / PerMw;

    public static decimal Rounded(decimal mw) => Math.Round(mw, 3, MidpointRounding.AwayFromZero);

    public static decimal? Rounded(decimal? mw) => mw is { } known ? ToMw(From(known)) : null;

    public static bool Exceeds(decimal differenceMw) => Rounded(differenceMw) > ToleranceMw;

    public static string Said(decimal mw) => Say.Mw(Rounded(mw));
}
