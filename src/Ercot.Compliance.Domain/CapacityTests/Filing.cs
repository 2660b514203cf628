using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>The first four are for a Season.</summary>
internal enum FilingKind
{
    SeasonalHsl,
    NotOperating,
    CondenserEvaluated,
    ControllableLoadListed,
    TestForm,
    InterruptionTested,
    CapabilityVerified,
    TelemetryVerified,
    RelayTested,

    /// <summary>A response to a real event, which serves for both the telemetry check and the relay test.</summary>
    ResponseVerified,
}

/// <summary>Something handed in or checked that meets a duty of 8.1.1.2.</summary>
internal sealed record Filing(Instant At, FilingKind Kind, SeasonName? Season = null, decimal? HslMw = null) : CapacityFact(At)
{
    public static bool IsSeasonal(FilingKind kind) => kind <= FilingKind.ControllableLoadListed;

    public bool IsFor(Season season) => Season is { } name && Calendar.Season.Near(At.Day(), name) == season;

    public override string Table() => "capacity-filings";

    public override string Key() => $"{Kind.Name()}/{(Season is { } name ? name.Name() + "/" : "")}{At.Iso()}";

    protected override string Describe(FactStyle style) =>
        $"{style.Of(Kind)} at {At.Clock()}{(Season is { } name ? $" for {Calendar.Season.Near(At.Day(), name)}" : "")}"
        + (HslMw is { } hsl ? $": {Say.Mw(hsl)}" : "");
}
