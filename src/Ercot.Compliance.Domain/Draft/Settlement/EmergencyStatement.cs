namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>6.6.9 worked out, under its variable names. A payment is negative, and a difference is ours less ERCOT's.</summary>
/// <param name="Charges">Empty when no Load Ratio Shares were given.</param>
internal sealed record EmergencyStatement(
    string Rulebook,
    bool PricedOnProxy,
    IReadOnlyList<EmergencyPayment> Payments,
    IReadOnlyList<EmergencyQseTotal> QseTotals,
    IReadOnlyList<EmergencyCharge> Charges);

/// <param name="Ebpwapr">Null when every Emergency Base Point is zero, which leaves nothing to weigh.</param>
/// <param name="ProxyCurve">Empty when the offer is whole, or the row lacks what a proxy needs.</param>
internal sealed record EmergencyPayment(
    string Resource,
    string Qse,
    SettlementInterval Interval,
    EmergencyCause Cause,
    decimal Bp,
    decimal Rtmg,
    decimal Rtspp,
    IReadOnlyList<PricedBasePoint> BasePoints,
    IReadOnlyList<CurvePoint> ProxyCurve,
    decimal? Ebpwapr,
    decimal Emrepr,
    decimal Aebp,
    decimal Emre,
    decimal Emreamt,
    decimal? ErcotEmreamt)
{
    public decimal? Difference => Emreamt - ErcotEmreamt;
}

internal sealed record PricedBasePoint(decimal Ebp, decimal Tlmp, decimal Ebppr);

internal sealed record EmergencyQseTotal(string Qse, SettlementInterval Interval, decimal Emreamtqsetot);

internal sealed record EmergencyCharge(
    string Qse, SettlementInterval Interval, decimal Emreamttot, decimal Lrs, decimal Laemreamt, decimal? ErcotLaemreamt)
{
    public decimal? Difference => Laemreamt - ErcotLaemreamt;
}
