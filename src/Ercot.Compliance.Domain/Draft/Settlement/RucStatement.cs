namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>5.7.4.1.1 worked out, under its variable names. RTAML is in MWh and the rest in MW; a difference is ours less ERCOT's.</summary>
/// <param name="Counterparties">Parties to a counted trade that have no position, and so no share.</param>
internal sealed record RucStatement(
    string Rulebook,
    IReadOnlyList<RucShortfall> Shortfalls,
    IReadOnlyList<RucCredit> Credits,
    IReadOnlyList<LateTrade> LateTrades,
    IReadOnlyList<string> Counterparties);

internal sealed record RucShortfall(string Qse, SettlementInterval Interval)
{
    public required decimal Rtaml { get; init; }

    public required decimal Rtdcexp { get; init; }

    public required decimal Haslsnap { get; init; }

    public required decimal Hasladj { get; init; }

    public required decimal Ruccp { get; init; }

    public required decimal Ruccs { get; init; }

    public required decimal Daep { get; init; }

    public required decimal Daes { get; init; }

    public required decimal Rtqqep { get; init; }

    public required decimal Rtqqes { get; init; }

    public required decimal Dcimpsnap { get; init; }

    public required decimal Dcimpadj { get; init; }

    public required decimal Ruccapcredit { get; init; }

    public decimal Ruccapsnap => Haslsnap + NetPurchases + Dcimpsnap;

    public decimal Ruccapadj => Hasladj + NetPurchases + Dcimpadj;

    public decimal Rucsfsnap => Math.Max(0, Obligation - Ruccapsnap);

    public decimal Rucsfadj => Math.Max(0, Obligation - Ruccapadj);

    public decimal Rucsf => Math.Max(0, Math.Max(Rucsfsnap, Rucsfadj) - Ruccapcredit);

    public decimal Rucsftot { get; init; }

    public decimal Rucsfrs => Rucsftot == 0 ? 0 : Rucsf / Rucsftot;

    public decimal? ErcotRucsf { get; init; }

    public decimal? ErcotRucsfrs { get; init; }

    public decimal? RucsfDifference => Rucsf - ErcotRucsf;

    public decimal? RucsfrsDifference => Rucsfrs - ErcotRucsfrs;

    private decimal Obligation => (SettlementInterval.PerHour * Rtaml) + Rtdcexp;

    private decimal NetPurchases => Ruccp - Ruccs + Daep - Daes + Rtqqep - Rtqqes;
}

/// <summary>Paragraphs (1) to (4) of 5.7.4.1.1, in order.</summary>
internal enum CreditRule
{
    Wind,
    Decommitment,
    ForcedOutage,
    DcTieOutage,
}

/// <summary>What a Resource or DC Tie counts for, and the rule that set it, if one did.</summary>
internal sealed record RucCredit(string Qse, SettlementInterval Interval, string Name, CreditRule? Rule, decimal SnapMw, decimal AdjMw);

internal sealed record LateTrade(
    string Trade, TradeKind Kind, string Buyer, string Seller, Instant HourStart, int? Interval, decimal Mw, Instant SubmittedAt, Instant Deadline);
