namespace Ercot.Compliance.Domain.Dispatch;

internal enum MarketDesign
{
    /// <summary>A QSE gives each Resource a responsibility, which HASL and LASL keep from SCED.</summary>
    Responsibilities,

    /// <summary>Real-time co-optimisation: each SCED run awards the services.</summary>
    CoOptimised,
}

internal static class MarketDesigns
{
    public static readonly LocalDate EcrsBegan = new(2023, 6, 10);

    private static readonly LocalDate CoOptimisationBegan = new(2025, 12, 5);

    public static MarketDesign On(LocalDate day) => day < CoOptimisationBegan ? MarketDesign.Responsibilities : MarketDesign.CoOptimised;
}
