namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <param name="Price">In $/MWh.</param>
internal sealed record CurvePoint(decimal Mw, decimal Price);

/// <summary>An Energy Offer Curve: straight lines between points of rising MW. It is level before the first and at the cap after the last.</summary>
internal sealed class OfferCurve(IReadOnlyList<CurvePoint> points, decimal mitigatedOfferCap)
{
    /// <summary>EBPPR: the mean price between two output levels, or the price at the one when they are equal.</summary>
    public decimal MeanPrice(decimal oneMw, decimal otherMw)
    {
        var (low, high) = (Math.Min(oneMw, otherMw), Math.Max(oneMw, otherMw));
        decimal[] edges = [low, .. points.Select(point => point.Mw).Where(mw => mw > low && mw < high), high];
        return low == high
            ? PriceAt(low)
            : edges.Zip(edges.Skip(1), (from, to) => (to - from) * PriceAt((from + to) / 2)).Sum() / (high - low);
    }

    private decimal PriceAt(decimal mw)
    {
        if (points.FirstOrDefault(point => point.Mw >= mw) is not { } above)
        {
            return mitigatedOfferCap;
        }

        return points.LastOrDefault(point => point.Mw < mw) is { } below
            ? below.Price + ((above.Price - below.Price) * (mw - below.Mw) / (above.Mw - below.Mw))
            : above.Price;
    }
}
