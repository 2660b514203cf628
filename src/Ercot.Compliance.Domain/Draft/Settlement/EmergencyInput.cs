using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>Why the Resource was told to produce more.</summary>
internal enum EmergencyCause
{
    Emergency,
    Test,
    Retest,
}

/// <summary>The tables of <c>settle emergency</c>. Prices are in $/MWh and amounts in dollars.</summary>
internal sealed class EmergencyInput
{
    public List<EmergencyInterval> Intervals { get; init; } = [];

    public List<EmergencyBasePoint> BasePoints { get; init; } = [];

    public List<OfferPoint> Offers { get; init; } = [];

    public List<LoadRatioShare> Shares { get; init; } = [];
}

internal sealed record EmergencyInterval(
    string Resource, string Qse, SettlementInterval Interval, EmergencyCause Cause, decimal BpMw, decimal RtmgMwh, decimal Rtspp) : SettlementRow
{
    public decimal? MitigatedOfferCap { get; init; }

    public decimal? LslMw { get; init; }

    public decimal? HslMw { get; init; }

    public decimal? OutputScheduleMw { get; init; }

    public bool Wind { get; init; }

    public decimal? ErcotEmreamt { get; init; }
}

internal sealed record EmergencyBasePoint(string Resource, SettlementInterval Interval, decimal EbpMw, decimal TlmpSeconds) : SettlementRow;

internal sealed record OfferPoint(string Resource, OperatingHour Hour, decimal Mw, decimal Price) : SettlementRow;

internal sealed record LoadRatioShare(string Qse, SettlementInterval Interval, decimal Lrs, decimal? ErcotLaemreamt = null) : SettlementRow;
