namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>What a dynamically scheduled QSE's generation answers to: 8.1.2.4.1(1)(b)(ii) to (vii). Null is unknown.</summary>
/// <param name="SelfTradesMw">Energy Trades in which it is both buyer and seller.</param>
internal sealed record DynamicSchedule(
    decimal? DamBidsMw, decimal? TradesBoughtMw, decimal? SelfTradesMw, decimal? LoadMw, decimal? DamOffersMw, decimal? TradesSoldMw)
{
    public static DynamicSchedule Unknown { get; } = new(null, null, null, null, null, null);

    public decimal? NetMw => DamBidsMw + TradesBoughtMw + SelfTradesMw - LoadMw - DamOffersMw - TradesSoldMw;

    /// <summary>The columns that it lacks.</summary>
    public IEnumerable<string> Missing => new[]
    {
        (DamBidsMw, "DAM Energy Bids"), (TradesBoughtMw, "Energy Trades Bought"), (SelfTradesMw, "Energy Trades With Self"), (LoadMw, "DSR Load"),
        (DamOffersMw, "DAM Energy Offers"), (TradesSoldMw, "Energy Trades Sold"),
    }.Where(part => part.Item1 is null).Select(part => part.Item2);
}
