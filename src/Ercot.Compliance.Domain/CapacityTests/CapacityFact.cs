using System.Collections.Immutable;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>A fact that only the rules of 8.1.1.2 read.</summary>
internal abstract record CapacityFact(Instant At) : Fact
{
    public sealed override Instant When() => At;
}

/// <summary>An unannounced test, from the verbal dispatch instruction until ERCOT ended it.</summary>
/// <param name="HslMw">What it aims at.</param>
internal sealed record CapacityTest(Instant At, Instant Until, decimal HslMw) : CapacityFact(At)
{
    public decimal? LslMw { get; init; }

    public bool Retest { get; init; }

    public bool Cancelled { get; init; }

    public bool Offline { get; init; }

    public bool WatchOrEea { get; init; }

    /// <summary>Null, here and for ONTEST, when the record does not say.</summary>
    public bool? ServicesReleased { get; init; }

    public bool? Ontest { get; init; }

    public override string Table() => "capacity-tests";

    public override string Key() => $"capacity-test/{At.Iso()}";

    public override Interval? InstructedDeviation() => new(At, Until);

    protected override string Describe(FactStyle style) => $"capacity test at {At.Clock()}" + style.Figures(
        ("until", Until.Clock()), ("hsl_mw", HslMw), ("lsl_mw", LslMw), ("retest", Retest), ("cancelled", Cancelled), ("offline", Offline),
        ("watch_or_eea", WatchOrEea), ("services_released", style.Flag(ServicesReleased)), ("ontest", style.Flag(Ontest)));
}

/// <summary>The telemetry of the test that began at <paramref name="At"/>, in order of time.</summary>
/// <param name="Units">How many units of a combined-cycle configuration were added up; otherwise 1.</param>
internal sealed record TestOutput(Instant At, int Units, ImmutableArray<OutputSample> Samples) : CapacityFact(At)
{
    public override string Table() => "capacity-output";

    public override string Key() => $"capacity-output/{At.Iso()}";

    public override bool SameValuesAs(Fact other) =>
        other is TestOutput output && (output.At, output.Units) == (At, Units) && output.Samples.SequenceEqual(Samples);

    protected override string Describe(FactStyle style) =>
        $"output in the capacity test at {At.Clock()}: {Say.Count(Samples.Length, "sample")}{(Units > 1 ? $" of {Units} units together" : "")}, "
        + $"from {Say.Mw(Samples.Min(sample => sample.NetMw))} to {Say.Mw(Samples.Max(sample => sample.NetMw))}, "
        + $"averaging {Say.Mw(Math.Round(Samples.Average(sample => sample.NetMw), 3))}";
}

/// <param name="Second">From the instruction; negative before it.</param>
internal readonly record struct OutputSample(decimal Second, decimal NetMw);

/// <summary>One step of the ramp-rate curve that applies from <paramref name="At"/>. It runs up to the next step.</summary>
internal sealed record RampRate(Instant At, decimal FromMw, decimal MwPerMinute) : CapacityFact(At)
{
    public override string Table() => "ramp-rates";

    // The unit ends the key, so that the step from 10 MW is not a start of the step from 100 MW.
    public override string Key() => $"ramp-rate/{At.Iso()}/{Say.Number(FromMw)}mw";

    protected override string Describe(FactStyle style) => $"ramp rate from {At.Clock()}: {Say.Mw(MwPerMinute)} a minute above {Say.Mw(FromMw)}";
}

/// <summary>A row of the events table: <c>retest-requested</c> for the service <c>capacity</c>.</summary>
internal sealed record RetestRequest(Instant At, string? Note = null) : CapacityFact(At)
{
    public const string ServiceName = "capacity";

    public override string Table() => "events";

    public override string Key() => $"{EventName.RetestRequested.Name()}/{ServiceName}/{At.Iso()}";

    protected override string Describe(FactStyle style) =>
        $"capacity retest requested at {At.Clock()}{(Note is null ? "" : $": note \"{Note}\"")}";
}
