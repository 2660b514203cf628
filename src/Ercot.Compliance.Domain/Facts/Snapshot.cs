using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>Expected and actual output at one minute after an instruction. A reversed snapshot needs no figures.</summary>
internal sealed record Snapshot(decimal? ExpectedMw, decimal? ActualMw, bool Reversed = false)
{
    /// <summary>Actual less expected; null when either is missing.</summary>
    public decimal? DifferenceMw() => ActualMw - ExpectedMw;

    /// <summary>Those of the three that the service is measured at.</summary>
    public static (int Minute, Snapshot? Snapshot)[] Taken(Service service, Snapshot? minute5, Snapshot? minute10, Snapshot? minute30) =>
        Array.ConvertAll(service.Reserve().SnapshotMinutes, minute => (minute, minute switch { 5 => minute5, 10 => minute10, _ => minute30 }));

    /// <summary>The first column that they lack.</summary>
    public static string? Missing((int Minute, Snapshot? Snapshot)[] snapshots) =>
        snapshots.Select(taken => Missing(taken.Snapshot, taken.Minute)).FirstOrDefault(column => column is not null);

    private static string? Missing(Snapshot? snapshot, int minute) => snapshot switch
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
