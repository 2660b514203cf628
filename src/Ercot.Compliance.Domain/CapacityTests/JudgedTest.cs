using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>A judged capacity test. A figure that the record cannot give is null.</summary>
/// <param name="HslMw">What the test aimed at.</param>
internal sealed record JudgedTest(string Id, string Resource, string Qse, Instant At, Instant Until, bool Retest, decimal HslMw, string Rule)
{
    public Result Result { get; init; } = Result.NotAssessed;

    public string Explanation { get; init; } = "";

    public decimal? StartMw { get; init; }

    public decimal? RampMinutes { get; init; }

    /// <summary>The X% of the ramp time that is allowed; null under fixed times.</summary>
    public decimal? AllowedPercent { get; init; }

    public decimal? AllowedMinutes { get; init; }

    public decimal? ReachedMinutes { get; init; }

    /// <summary>On a failure it becomes the Season's HSL.</summary>
    public decimal? TestedHslMw { get; init; }

    public decimal? ShortfallMw => Result == Result.Pass ? 0 : HslMw - TestedHslMw;

    /// <summary>Null for a nuclear unit, and under a rulebook without RSTD.</summary>
    public Rstd? Rstd { get; init; }

    public IReadOnlyList<TestFlag> Flags { get; init; } = [];

    public IReadOnlyList<TracePoint> Output { get; init; } = [];

    public IReadOnlyList<TracePoint> Ramp { get; init; } = [];

    public Grounds Grounds { get; init; } = Grounds.None;
}

/// <summary>Resource Short-Term Deliverability: what the ramp-rate curve allows in so many minutes, and the most that it gave.</summary>
internal sealed record Rstd(decimal Minutes, decimal ExpectedMw, decimal AchievedMw, Result Result);

/// <summary>The first five mean that ERCOT should not have called the test.</summary>
internal enum FlagKind
{
    ExemptFuel,
    Offline,
    WatchOrEea,
    TooManyAtOnce,
    SharesApart,
    TooManyRetests,
    ServicesNotReleased,
    NotOntest,
}

internal sealed record TestFlag(FlagKind Kind, string Explanation);
