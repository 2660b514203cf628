using System.Text;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>
/// The hours of one month that one file brought. They supersede earlier scores of the same hours. The three lists are numbers
/// between spaces, since jsonb arrays take several times the room. A step is the distance from the hour or line before.
/// </summary>
internal sealed record HoursScored(
    YearMonth Month, string File, bool FromTelemetry, Instant FirstHour, string HourSteps, string DifferencesKw, string LineSteps) : LedgerEvent
{
    /// <summary>The scores must be of one month, in order.</summary>
    public static HoursScored Of(string file, bool fromTelemetry, IReadOnlyList<HourScore> scores)
    {
        StringBuilder hours = new(scores.Count * 2), differences = new(scores.Count * 6), lines = new(scores.Count * 2);
        var previous = scores[0] with { Line = 0 };
        foreach (var score in scores)
        {
            hours.Append(' ').Append(score.Hour.Number - previous.Hour.Number);
            differences.Append(' ').Append(score.DifferenceKw);
            lines.Append(' ').Append(score.Line - previous.Line);
            previous = score;
        }

        var first = scores[0].Hour.Start;
        return new(first.Month(), file, fromTelemetry, first, Text(hours), Text(differences), Text(lines));

        static string Text(StringBuilder numbers) => numbers.ToString(1, numbers.Length - 1);
    }

    public HourScore[] Scores()
    {
        var scores = new HourScore[HourSteps.AsSpan().Count(' ') + 1];
        var (hour, line) = (OperatingHour.Containing(FirstHour).Number, 0);
        ReadOnlySpan<char> hours = HourSteps, differences = DifferencesKw, lines = LineSteps;
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] = new(new(hour += Take(ref hours)), Take(ref differences), line += Take(ref lines));
        }

        return scores;
    }

    private static int Take(ref ReadOnlySpan<char> numbers)
    {
        var end = numbers.IndexOf(' ');
        var number = int.Parse(end < 0 ? numbers : numbers[..end]);
        numbers = end < 0 ? [] : numbers[(end + 1)..];
        return number;
    }
}
