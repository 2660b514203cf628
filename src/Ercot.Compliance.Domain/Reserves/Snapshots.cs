using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Reserves;

/// <summary>Holds snapshots against a tolerance, for deployments and tests alike: 8.1.2.4.2(1)(a) to (c).</summary>
internal static class Snapshots
{
    public static (bool Within, string Figures) Judge(ParameterUse toleranceMw, params (int Minute, Snapshot? Snapshot)[] snapshots)
    {
        var kept = snapshots.Where(taken => taken.Snapshot is not { Reversed: true }).ToList();
        var figures = string.Join("; ", snapshots.Select(taken => taken.Snapshot switch
        {
            { Reversed: false, ExpectedMw: { } expected, ActualMw: { } actual } =>
                $"at minute {taken.Minute} the Resource was {Say.Mw(Math.Abs(actual - expected))} off "
                + $"({Say.Mw(actual)} against {Say.Mw(expected)} expected)",
            _ => $"minute {taken.Minute} is discarded as a reversal",
        }));
        var within = kept.TrueForAll(taken => taken.Snapshot?.DifferenceMw() is { } difference && Math.Abs(difference) <= toleranceMw.Value);
        var mark = kept.Count == 0 ? "with none left, it passes" : $"at most {toleranceMw} MW is allowed";
        return (within, $"{char.ToUpperInvariant(figures[0])}{figures[1..]}; {mark}.");
    }
}
