using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>The tables of <c>settle ruc</c>, for one RUC process.</summary>
internal sealed class RucInput
{
    public List<RucPosition> Positions { get; init; } = [];

    public List<RucResource> Resources { get; init; } = [];

    public List<DcImport> DcImports { get; init; } = [];

    public List<Trade> Trades { get; init; } = [];
}

/// <summary>A QSE's load and Day-Ahead energy, whole or at one Settlement Point.</summary>
internal sealed record RucPosition(string Qse, SettlementInterval Interval, decimal RtamlMwh) : SettlementRow
{
    public string? SettlementPoint { get; init; }

    public decimal RtdcexpMw { get; init; }

    public decimal DaepMw { get; init; }

    public decimal DaesMw { get; init; }

    public decimal RuccapcreditMw { get; init; }

    public decimal? ErcotRucsfMw { get; init; }

    public decimal? ErcotRucsfrs { get; init; }
}

internal sealed record RucResource(string Qse, string Resource, OperatingHour Hour, decimal HaslsnapMw, decimal HasladjMw) : SettlementRow
{
    /// <summary>Given for wind alone: its HSL in the COP just before the RUC.</summary>
    public decimal? WindHslMw { get; init; }

    public Decommitment? Decommitment { get; init; }

    public Instant? ForcedOutageAt { get; init; }
}

internal sealed record Decommitment(Instant NoticeAt, decimal HaslBeforeMw);

internal sealed record DcImport(string Qse, string DcTie, SettlementInterval Interval, decimal DcimpsnapMw, decimal DcimpadjMw) : SettlementRow
{
    /// <summary>Of the entire tie.</summary>
    public Instant? ForcedOutageAt { get; init; }
}

internal enum TradeKind
{
    Capacity,
    Energy,
}

/// <param name="Interval">Null for the whole hour.</param>
internal sealed record Trade(
    string Id, TradeKind Kind, string Buyer, string Seller, OperatingHour Hour, int? Interval, decimal Mw, Instant SubmittedAt) : SettlementRow
{
    public IEnumerable<SettlementInterval> Intervals() => Enumerable.Range(1, SettlementInterval.PerHour)
        .Where(number => Interval is null || number == Interval).Select(number => new SettlementInterval(Hour, number));
}
