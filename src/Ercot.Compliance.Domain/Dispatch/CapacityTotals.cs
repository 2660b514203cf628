namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The totals (a) to (l) of 6.5.7.5(1), in that order, for one SCED run. Null is unknown.</summary>
/// <param name="Qse">Null for the system.</param>
internal sealed record CapacityTotals(
    Instant At,
    string? Qse,
    decimal? RrsGenerationMw,
    decimal? RrsLoadMw,
    decimal? RrsControllableLoadMw,
    decimal? NonspinOnLineMw,
    decimal? NonspinLoadMw,
    decimal? NonspinOffLineMw,
    decimal? NonspinOutputScheduleMw,
    decimal? UndeployedRegUpMw,
    decimal? UndeployedRegDownMw,
    decimal? IncreaseWithCurveMw,
    decimal? DecreaseWithCurveMw,
    decimal? IncreaseWithoutCurveMw,
    decimal? DecreaseWithoutCurveMw)
{
    public static CapacityTotals Zero(Instant at, string? qse) => new(at, qse, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /// <summary>A total with an unknown part is unknown.</summary>
    public CapacityTotals Add(CapacityTotals other) => new(
        At, Qse, RrsGenerationMw + other.RrsGenerationMw, RrsLoadMw + other.RrsLoadMw, RrsControllableLoadMw + other.RrsControllableLoadMw,
        NonspinOnLineMw + other.NonspinOnLineMw, NonspinLoadMw + other.NonspinLoadMw, NonspinOffLineMw + other.NonspinOffLineMw,
        NonspinOutputScheduleMw + other.NonspinOutputScheduleMw,
        UndeployedRegUpMw + other.UndeployedRegUpMw, UndeployedRegDownMw + other.UndeployedRegDownMw,
        IncreaseWithCurveMw + other.IncreaseWithCurveMw, DecreaseWithCurveMw + other.DecreaseWithCurveMw,
        IncreaseWithoutCurveMw + other.IncreaseWithoutCurveMw, DecreaseWithoutCurveMw + other.DecreaseWithoutCurveMw);
}
