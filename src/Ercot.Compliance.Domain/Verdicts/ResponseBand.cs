using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>The least and the most that a response may be.</summary>
internal sealed record ResponseBand(ParameterUse Low, decimal LowBasisMw, ParameterUse High, decimal HighBasisMw)
{
    public decimal LeastMw => LowBasisMw * Low.Value / 100;

    public decimal MostMw => HighBasisMw * High.Value / 100;

    public bool Holds(decimal responseMw) => responseMw >= LeastMw && responseMw <= MostMw;

    public override string ToString() => $"{Say.Number(LeastMw)} to {Say.Mw(MostMw)} is required ("
        + (LowBasisMw == HighBasisMw ? $"{Low}% to {High}% of" : $"{Low}% of {Say.Mw(LowBasisMw)} to {High}% of") + $" {Say.Mw(HighBasisMw)})";
}
