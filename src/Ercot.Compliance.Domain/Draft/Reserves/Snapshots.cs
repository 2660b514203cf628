using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Draft.Reserves;

/// <summary>Holds snapshots against a tolerance, for deployments and tests alike: 8.1.2.4.2(1)(a) to (c).</summary>
internal static class Snapshots
{
    public static bool Within(ParameterUse toleranceMw, (int Minute, Snapshot? Snapshot)[] snapshots) => Array.TrueForAll(snapshots, taken =>
        taken.Snapshot is { Reversed: true } || (taken.Snapshot?.DifferenceMw() is { } difference && Math.Abs(difference) <= toleranceMw.Value));

    public static (bool Within, string Figures) Judge(ParameterUse toleranceMw, (int Minute, Snapshot? Snapshot)[] snapshots)
    {
        var figures = string.Join("; ", snapshots.Select(taken => taken.Snapshot switch
        {
            { Reversed: false, ExpectedMw: { } expected, ActualMw: { } actual } =>
                $"at minute {taken.Minute} the Resource was {Say.Mw(Math.Abs(actual - expected))} off "
                + $"({Say.Mw(actual)} against {Say.Mw(expected)} expected)",
            _ => $"minute {taken.Minute} is discarded as a reversal",
        }));
        var mark = snapshots.All(taken => taken.Snapshot is { Reversed: true })
            ? "with none left, it passes"
            : $"at most {toleranceMw} MW is allowed";
        return (Within(toleranceMw, snapshots), $"{char.ToUpperInvariant(figures[0])}{figures[1..]}; {mark}.");
    }
}
