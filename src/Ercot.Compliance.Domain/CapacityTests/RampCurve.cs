using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <param name="Minute">From the instruction.</param>
internal sealed record TracePoint(decimal Minute, decimal Mw);

/// <summary>The way from a starting output to HSL at the rates of the ramp-rate curve: straight lines between corners.</summary>
internal sealed record RampCurve(IReadOnlyList<RampRate> Steps, IReadOnlyList<TracePoint> Corners)
{
    public decimal Minutes => Corners[^1].Minute;

    /// <summary>By the last curve given before the test; null when there is none, or it begins above the starting output.</summary>
    public static RampCurve? For(Resource resource, CapacityTest test, decimal startMw)
    {
        var steps = resource.Record.Facts.OfType<RampRate>().Where(step => step.At <= test.At).GroupBy(step => step.At)
            .MaxBy(curve => curve.Key)?.OrderBy(step => step.FromMw).ToList();
        if (steps is null || steps[0].FromMw > startMw)
        {
            return null;
        }

        List<TracePoint> corners = [new(0, startMw)];
        foreach (var (i, step) in steps.Index())
        {
            var top = i + 1 < steps.Count ? Math.Min(steps[i + 1].FromMw, test.HslMw) : test.HslMw;
            if (corners[^1] is var last && top > last.Mw)
            {
                corners.Add(new(last.Minute + ((top - last.Mw) / step.MwPerMinute), top));
            }
        }

        return new(steps, corners);
    }

    public decimal MwAfter(decimal minutes) => Corners.Zip(Corners.Skip(1)).Where(line => line.Second.Minute > minutes)
        .Select(line => line.First.Mw + ((line.Second.Mw - line.First.Mw) * (minutes - line.First.Minute) / (line.Second.Minute - line.First.Minute)))
        .DefaultIfEmpty(Corners[^1].Mw).First();
}
