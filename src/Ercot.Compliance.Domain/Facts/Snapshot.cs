using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>Expected and actual output at one minute after an instruction. A reversed snapshot needs no figures.</summary>
internal sealed record Snapshot(decimal? ExpectedMw, decimal? ActualMw, bool Reversed = false)
{
    /// <summary>Actual less expected; null when either is missing.</summary>
    public decimal? DifferenceMw() => ActualMw - ExpectedMw;

    public static string? Missing(Snapshot? snapshot, int minute) => snapshot switch
    {
        { Reversed: true } => null,
        null or { ExpectedMw: null } => $"expected_mw_{minute}",
        { ActualMw: null } => $"actual_mw_{minute}",
        _ => null,
    };

    public override string ToString() =>
        (ExpectedMw is { } expected && ActualMw is { } actual ? $"expected {Say.Mw(expected)}, actual {Say.Mw(actual)}" : "not measured")
        + (Reversed ? " (reversed)" : "");
}
