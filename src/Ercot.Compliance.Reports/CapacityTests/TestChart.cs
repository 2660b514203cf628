using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using Ercot.Compliance.Reports.Charting;
using Ercot.Compliance.Reports.Typesetting;

namespace Ercot.Compliance.Reports.CapacityTests;

/// <summary>A test's output against its ramp-rate curve, its HSL and the time allowed.</summary>
internal sealed class TestChart
{
    public const string Legend =
        "Net MW by minutes from the instruction (solid), against the ramp-rate curve (dashed) and the HSL. The shaded band is the time allowed, "
        + "and a dot marks the RSTD.";

    private const double Left = 30;
    private const double Right = Drawing.Width - 10;
    private const double Top = 14;
    private const double Bottom = 100;

    private readonly JudgedTest test;
    private readonly decimal lastMinute;
    private readonly decimal lowestMw;
    private readonly decimal highestMw;

    private TestChart(JudgedTest test)
    {
        this.test = test;
        lastMinute = new[] { 1, test.Output[^1].Minute, test.AllowedMinutes ?? 0, test.Rstd?.Minutes ?? 0 }.Max();
        highestMw = Math.Max(test.HslMw, test.Output.Max(point => point.Mw));
        lowestMw = Math.Floor(Math.Min(test.Output.Concat(test.Ramp).Min(point => point.Mw), test.HslMw * 0.8m) / 10) * 10;
    }

    /// <summary>Null for a test with no output to show.</summary>
    public static Drawing? Of(JudgedTest test) => test.Output.Count == 0 ? null
        : new($"Output against the ramp-rate curve: {test.Result.Name()}", test.Explanation, [.. new TestChart(test).Shapes()]);

    private IEnumerable<Shape> Shapes()
    {
        var allowed = X(test.AllowedMinutes ?? 0);
        yield return new Area(Palette.Shade, (Left, Top), (allowed, Top), (allowed, Bottom), (Left, Bottom));
        yield return new Stroke(Palette.Rule, 0.8, (Left, Top), (Left, Bottom), (Right, Bottom));
        yield return new Stroke(Palette.Muted, 0.5, (Left, Y(test.HslMw)), (Right, Y(test.HslMw)));
        yield return new Label(Palette.Ink, Left / 2, Y(test.HslMw) + 3, $"{test.HslMw:0}");
        yield return new Label(Palette.Ink, Left + 12, Y(test.HslMw) - 3, "HSL");
        yield return new Label(Palette.Muted, Left / 2, Bottom + 3, $"{lowestMw:0}");
        var step = 15 * Math.Ceiling(lastMinute / 120);
        for (decimal minute = 0; minute <= lastMinute; minute += step)
        {
            yield return new Stroke(Palette.Rule, 0.8, (X(minute), Bottom), (X(minute), Bottom + 3));
            yield return new Label(Palette.Muted, X(minute), Bottom + 12, $"{minute:0}");
        }

        yield return new Label(Palette.Muted, (Left + Right) / 2, Bottom + 23, "minutes");
        if (test.Ramp.Count > 1)
        {
            yield return new Stroke(Palette.Muted, 1, [.. RampInView().Select(Place)]) { Dashed = true };
        }

        var colour = test.Result == Result.Fail ? Palette.Adverse : Palette.Accent;
        yield return new Stroke(colour, 1.5, [.. test.Output.Append(test.Output[^1]).Select(Place)]);
        if (test.Rstd is { } rstd)
        {
            yield return new Dot(Palette.Ink, X(rstd.Minutes), Y(rstd.ExpectedMw), 2.2);
        }
    }

    /// <summary>Under fixed times the curve may outlast the chart.</summary>
    private IEnumerable<TracePoint> RampInView() => test.Ramp.Where(corner => corner.Minute < lastMinute)
        .Append(new(Math.Min(lastMinute, test.Ramp[^1].Minute), new RampCurve([], test.Ramp).MwAfter(lastMinute)));

    private (double, double) Place(TracePoint point) => (X(point.Minute), Y(point.Mw));

    private double X(decimal minute) => Left + ((Right - Left) * (double)(minute / lastMinute));

    private double Y(decimal mw) => Bottom - ((Bottom - Top) * (double)((mw - lowestMw) / (highestMw - lowestMw)));
}
