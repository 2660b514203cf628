using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Responses;

/// <summary>A judged response of a load or of Fast Frequency Response.</summary>
/// <param name="Strike">It counts toward a disqualification.</param>
/// <param name="InBand">It was within its band in time, so it stands in for the yearly test.</param>
internal sealed record Response(Measurement Measured, bool Strike = false, bool InBand = false);

/// <summary>The least and the most that a response may be.</summary>
internal sealed record ResponseBand(ParameterUse Low, decimal LowBasisMw, ParameterUse High, decimal HighBasisMw)
{
    public decimal LeastMw => LowBasisMw * Low.Value / 100;

    public decimal MostMw => HighBasisMw * High.Value / 100;

    public bool Holds(decimal responseMw) => responseMw >= LeastMw && responseMw <= MostMw;

    public override string ToString() => $"{Say.Number(LeastMw)} to {Say.Mw(MostMw)} is required ("
        + (LowBasisMw == HighBasisMw ? $"{Low}% to {High}% of" : $"{Low}% of {Say.Mw(LowBasisMw)} to {High}% of") + $" {Say.Mw(HighBasisMw)})";
}
