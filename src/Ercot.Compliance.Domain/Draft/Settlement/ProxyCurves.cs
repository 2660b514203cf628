namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>The curves that SCED uses for a Resource whose offer does not span LSL to HSL: the tables of 6.5.7.3(3).</summary>
internal sealed record ProxyCurves(decimal LslMw, decimal HslMw, decimal OfferFloor, decimal OfferCap)
{
    private const decimal Cent = 0.01m;

    /// <summary>(a): an Output Schedule instead of an offer.</summary>
    public List<CurvePoint> FromOutputSchedule(decimal scheduleMw) =>
        Between([new(scheduleMw, OfferFloor + Cent), new(scheduleMw + 1, OfferCap - Cent)]);

    /// <summary>(d)(i): wind with no offer.</summary>
    public List<CurvePoint> ForWind() => Between([new(HslMw - 1, OfferFloor + Cent)]);

    /// <summary>(c) and (d)(ii). It serves (b) too, where the offer is the decremental curve followed by the incremental one.</summary>
    public List<CurvePoint> Extending(IReadOnlyList<CurvePoint> offer)
    {
        var (first, last) = (offer[0], offer[^1]);

        // An offer at the very floor or cap must not make the curve fall by the cent.
        CurvePoint[] below = [new(LslMw, OfferFloor), new(first.Mw - 1, Math.Min(OfferFloor + Cent, first.Price))];
        CurvePoint[] above = [new(last.Mw + 1, Math.Max(OfferCap - Cent, last.Price)), new(HslMw, OfferCap)];
        return
        [
            .. below.Take(first.Mw - 1 > LslMw ? 2 : first.Mw > LslMw ? 1 : 0),
            .. offer,
            .. above.TakeLast(last.Mw + 1 < HslMw ? 2 : last.Mw < HslMw ? 1 : 0),
        ];
    }

    private List<CurvePoint> Between(CurvePoint[] inner) =>
        [.. inner.Where(point => point.Mw > LslMw && point.Mw < HslMw)
            .Prepend(new(LslMw, OfferFloor)).Append(new(HslMw, OfferCap)).DistinctBy(point => point.Mw)];
}
