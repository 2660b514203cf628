using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

internal enum PeriodKind
{
    /// <summary>An Energy Emergency Alert, of any level.</summary>
    Eea,

    /// <summary>A Forced Outage anywhere in ERCOT. It has an instant and a frequency; the rulebook gives it its length.</summary>
    ForcedOutage,
    EmergencyBasePoints,
    ForcedDerate,
    StartupLoadingFailure,
    LinksDown,
    AbnormalOperations,

    /// <summary>It accounts for hours that an export leaves out.</summary>
    OffLine,
}

/// <summary>A time in which energy deployment is judged more strictly or not at all: 8.1.1.4.1(5), (6)(b). Its end is outside it.</summary>
internal sealed record OperatingPeriod(Instant At, PeriodKind Period, Instant? Until) : Fact
{
    /// <summary>In the place of a Resource's name: the period concerns them all.</summary>
    public const string EveryResource = "*";

    /// <summary>It was recorded for every Resource, and this may be one Resource's copy.</summary>
    public bool SystemWide { get; init; }

    /// <summary>Of a copy: the other Resource of the QSE for which the period was recorded.</summary>
    public string? SharedBy { get; init; }

    /// <summary>Of a Forced Outage: the frequency furthest from 60 Hz.</summary>
    public decimal? FrequencyHz { get; init; }

    public override string? Table() => SharedBy is null ? "periods" : null;

    public override string? DerivedFrom() => SharedBy is null ? null : $"a period of {SharedBy}, which has the same QSE";

    public override string Key() =>
        SharedBy is null ? $"period/{Period.Name()}/{At.Iso()}" : $"qse-period/{Period.Name()}/{At.Iso()}/{SharedBy.ToUpperInvariant()}";

    public override Instant When() => At;

    public override bool SameValuesAs(Fact other) => Equals(other is OperatingPeriod period ? period with { SystemWide = SystemWide } : other);

    protected override string Describe(FactStyle style) => $"{style.Of(Period)} from {At.Clock()}" + style.Figures(
        ("until", Until?.Clock()), ("frequency_hz", FrequencyHz), ("system-wide", SystemWide), ("recorded for", SharedBy));
}
