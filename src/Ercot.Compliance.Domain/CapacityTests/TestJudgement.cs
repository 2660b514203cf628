using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using static Ercot.Compliance.Domain.CapacityTests.OutputTrace;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>Judges one unannounced test from its instruction and telemetry, noting each fact and value that it reads: 8.1.1.2(2), (4).</summary>
internal sealed class TestJudgement(Resource resource, CapacityTest test)
{
    public const string IdPrefix = "capacity-test/";

    private const int MwPlaces = 3;

    private readonly Profile? profile = Profile.Of(resource, test.At);
    private readonly List<Fact> facts = [test];
    private readonly List<ParameterUse> used = [];

    private bool ByRamp => resource.Rulebook.Applies(Rule.CapacityRampTime);

    public JudgedTest Judge()
    {
        facts.AddRange(profile is null ? [] : [profile]);
        var result = Measure(new(
            $"{IdPrefix}{resource.Name.ToUpperInvariant()}/{test.At.Iso()}", resource.Name, resource.QseAt(test.At), test.At, test.Until,
            Retests.IsRetest(resource, test), test.HslMw, resource.Rulebook[Setting.CapacityHoldMinutes].Paragraph));
        return result with { Flags = [.. TestFlags.Own(resource, test)], Grounds = Grounds.Of(facts).Using(used) };
    }

    private static JudgedTest Lacking(JudgedTest result, string why) => result with { Explanation = $"Not assessed: {why}" };

    private static string Minute(decimal second) => $"minute {Say.Number(Minutes(second))}";

    /// <summary>Cut, not rounded, so that a mean just under HSL never reads as HSL.</summary>
    private static decimal Cut(decimal mw) => Math.Round(mw, MwPlaces, MidpointRounding.ToNegativeInfinity);

    private decimal Value(Setting setting)
    {
        used.Add(resource.Rulebook.On(test.At.Day(), setting));
        return used[^1].Value;
    }

    private JudgedTest Measure(JudgedTest result)
    {
        if ((test.Cancelled ? "ERCOT cancelled the test." : resource.Rulebook.NotYetInForce(test.At)) is { } why)
        {
            return Lacking(result, why);
        }

        if (resource.Record.Facts.OfType<TestOutput>().FirstOrDefault(output => output.At == test.At) is not { } telemetry)
        {
            return Lacking(result, "no output is on record for this test. Import the capacity-output table.");
        }

        facts.Add(telemetry);
        var trace = new OutputTrace(telemetry, Seconds(Value(Setting.CapacitySampleGapMinutes)));
        if (trace.StartMw is not { } startMw)
        {
            return Lacking(result, "no sample at or just before the instruction gives the starting output.");
        }

        var (ramp, nuclear) = (RampCurve.For(resource, test, startMw), profile?.Fuel == Fuel.Nuclear);
        facts.AddRange(ramp?.Steps ?? []);
        result = result with
        {
            StartMw = startMw,
            RampMinutes = ramp is null ? null : Math.Round(ramp.Minutes, 2),
            Ramp = [.. ramp?.Corners.Select(corner => corner with { Minute = Math.Round(corner.Minute, 2) }) ?? []],
        };
        if (!ByRamp)
        {
            return test.LslMw is null
                ? Lacking(result, "the time allowed depends on lsl_mw, which the test lacks.")
                : Verdict(result, trace, TimeAllowed.Fixed(test, startMw, nuclear, Value));
        }

        return ramp is null ? Lacking(result, $"no ramp-rate curve covers the starting output of {Say.Mw(startMw)}.") : Verdict(
            result with { AllowedPercent = Value(Setting.CapacityTimePercent), Rstd = nuclear ? null : JudgeRstd(trace, ramp) },
            trace, TimeAllowed.ByRamp(ramp, Value));
    }

    private Rstd JudgeRstd(OutputTrace trace, RampCurve ramp)
    {
        var minutes = Value(Setting.RstdMinutes);
        var expected = Math.Round(Math.Min(test.HslMw, ramp.MwAfter(minutes)), MwPlaces, MidpointRounding.AwayFromZero);
        var achieved = trace.HighestMw(Seconds(minutes));
        return new(minutes, expected, achieved, achieved >= expected - Value(Setting.CapacityToleranceMw) ? Result.Pass
            : trace.Covers(0, Seconds(minutes)) ? Result.Fail : Result.NotAssessed);
    }

    private JudgedTest Verdict(JudgedTest result, OutputTrace trace, TimeAllowed time)
    {
        var (tolerance, holdMinutes) = (Value(Setting.CapacityToleranceMw), Value(Setting.CapacityHoldMinutes));
        var (allowed, hold, reached) = (Seconds(time.Minutes), Seconds(holdMinutes), trace.Reached(test.HslMw - tolerance));
        var terms =
            $"From {Say.Mw(result.StartMw!.Value)} it had {Say.Number(Minutes(allowed))} minutes ({time.Basis}) to reach {Say.Mw(test.HslMw)}";
        result = result with
        {
            AllowedMinutes = Minutes(allowed),
            ReachedMinutes = reached is { } second ? Minutes(second) : null,
            Output = trace.Points(allowed + hold),
        };

        TracePoint?[] marks = [time.Waypoint, new(time.Minutes, test.HslMw)];
        if (marks.FirstOrDefault(mark => mark is not null && !(trace.Reached(mark.Mw - tolerance) <= Seconds(mark.Minute))) is { } missed)
        {
            var (due, after) = (Seconds(missed.Minute), trace.MeanMw(allowed, allowed + hold));
            var tested = after is { } mw ? Math.Min(test.HslMw, Cut(mw)) : (decimal?)null;
            return !trace.Covers(0, due) ? Lacking(result, $"{terms}, and the telemetry has a gap before {Minute(due)}.") : result with
            {
                Result = Result.Fail,
                TestedHslMw = tested,
                Explanation = $"{terms}, but by {Minute(due)} it had reached only {Say.Mw(trace.HighestMw(due))}. " + (tested is { } hsl
                    ? $"The {Say.Number(holdMinutes)} minutes after the time allowed {NewHsl(hsl)}"
                    : $"The telemetry does not cover the {Say.Number(holdMinutes)} minutes after the time allowed, so its new HSL is not known."),
            };
        }

        var story = $"{terms}, and was there at {Minute(reached!.Value)}";
        if (trace.MeanMw(reached.Value, reached.Value + hold) is not { } mean)
        {
            return Lacking(result, $"{story}, but the telemetry does not cover the hold of {Say.Number(holdMinutes)} minutes.");
        }

        var held = mean >= test.HslMw - tolerance;
        return result with
        {
            Result = Measurement.PassIf(held),
            TestedHslMw = Cut(mean),
            Explanation = held
                ? $"{story}. It held a mean of {Say.Mw(Cut(mean))} for {Say.Number(holdMinutes)} minutes."
                : $"{story}, but did not hold it. The {Say.Number(holdMinutes)} minutes of the hold {NewHsl(Cut(mean))}",
        };
    }

    private string NewHsl(decimal mw) => $"make {Say.Mw(mw)} its HSL for {Season.Containing(test.At.Day())}.";
}
