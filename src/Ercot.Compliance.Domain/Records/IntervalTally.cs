using System.Text.Json;
using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Records;

/// <summary>The counts of some intervals. A day's takes about fifty bytes of JSON.</summary>
[JsonConverter(typeof(Packing))]
internal sealed class IntervalTally
{
    private static readonly int MarkCount = Enum.GetValues<Mark>().Length;
    private static readonly int TraitCount = Enum.GetValues<Trait>().Length;

    private readonly int[] marks = new int[MarkCount];
    private readonly int[] traits = new int[TraitCount];

    /// <summary>Of the scored intervals, like the largest.</summary>
    public decimal SumErrorMw { get; private set; }

    public decimal LargestErrorMw { get; private set; }

    public int Scored => this[Mark.Passed] + this[Mark.Failed];

    public int Intervals => marks.Sum();

    public int this[Mark mark] => marks[(int)mark];

    public int this[Trait trait] => traits[(int)trait];

    public static IntervalTally Of(IEnumerable<IntervalScore> scores)
    {
        var tally = new IntervalTally();
        foreach (var score in scores)
        {
            tally.marks[(int)score.Mark]++;
            foreach (var trait in score.Traits)
            {
                tally.traits[(int)trait]++;
            }

            if (score is { Mark: Mark.Passed or Mark.Failed, Error: { } error })
            {
                tally.AddError(ClockInterval.Round(error.Mw), ClockInterval.Round(error.Mw));
            }
        }

        return tally;
    }

    public static IntervalTally Sum(IEnumerable<IntervalTally> parts)
    {
        var tally = new IntervalTally();
        foreach (var part in parts)
        {
            Add(tally.marks, part.marks);
            Add(tally.traits, part.traits);
            tally.AddError(part.SumErrorMw, part.LargestErrorMw);
        }

        return tally;
    }

    public static IntervalTally Parse(string stored)
    {
        var (parts, tally) = (stored.Split('|'), new IntervalTally());
        Add(tally.marks, Counts(parts[0]));
        Add(tally.traits, Counts(parts[1]));
        tally.AddError(decimal.Parse(parts[2]), decimal.Parse(parts[3]));
        return tally;

        static int[] Counts(string text) => Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), int.Parse);
    }

    /// <summary>As it is stored.</summary>
    public override string ToString()
    {
        return $"{Text(marks)}|{Text(traits)}|{Say.Number(SumErrorMw)}|{Say.Number(LargestErrorMw)}";

        static string Text(int[] counts) => string.Join(' ', counts[..(counts.AsSpan().LastIndexOfAnyExcept(0) + 1)]);
    }

    private static void Add(int[] sums, int[] counts)
    {
        for (var i = 0; i < counts.Length; i++)
        {
            sums[i] += counts[i];
        }
    }

    private void AddError(decimal sumMw, decimal largestMw) =>
        (SumErrorMw, LargestErrorMw) = (SumErrorMw + sumMw, Math.Max(LargestErrorMw, largestMw));

    private sealed class Packing : JsonConverter<IntervalTally>
    {
        public override IntervalTally Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Parse(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, IntervalTally value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
