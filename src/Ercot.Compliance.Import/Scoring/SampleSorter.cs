using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>Scores Resources whose samples came out of order, one after another in the same buffers, and finds their conflicts.</summary>
internal sealed class SampleSorter(FaultList conflicts)
{
    private Sample[] samples = [];
    private long[] times = [];
    private int[] order = [];

    public Tally Score(string resource, IReadOnlyList<Stretch<SampleStore.Shelf>> stretches)
    {
        var count = Load(stretches);
        Array.Sort(times, order, 0, count);
        var run = new OrderedRun();
        for (int start = 0, end; start < count; start = end)
        {
            end = start + (times.AsSpan(start..count).IndexOfAnyExcept(times[start]) is >= 0 and var same ? same : count - start);

            // Of the rows for one instant, the first that was read stands.
            order.AsSpan(start..end).Sort();
            foreach (var index in order.AsSpan(start..end))
            {
                run.Add(samples[order[start]]);
                if (!samples[index].SameValuesAs(samples[order[start]]))
                {
                    AddConflict(resource, stretches, index, order[start]);
                }
            }
        }

        run.Finish();
        return OrderedRun.Join([new(resource, run, "", 0)])!;
    }

    private static string Figures(Sample sample) =>
        $"expected {Say.Mw(sample.ExpectedMw)}, actual {Say.Mw(sample.ActualMw)}{(sample.Regulating ? "" : ", not regulating")}";

    private int Load(IReadOnlyList<Stretch<SampleStore.Shelf>> stretches)
    {
        var count = stretches.Sum(stretch => stretch.Sink.Count);
        if (count > samples.Length)
        {
            (samples, times, order) = (new Sample[count], new long[count], new int[count]);
        }

        var index = 0;
        foreach (var (_, shelf, _, linesBefore) in stretches)
        {
            shelf.CopyTo(samples.AsSpan(index));
            for (var end = index + shelf.Count; index < end; index++)
            {
                samples[index] = samples[index] with { Line = samples[index].Line + linesBefore };
                (times[index], order[index]) = (samples[index].UnixMilliseconds, index);
            }
        }

        return count;
    }

    private void AddConflict(string resource, IReadOnlyList<Stretch<SampleStore.Shelf>> stretches, int index, int standing)
    {
        conflicts.Add(() => new(
            Place(index),
            TelemetryTable.Timestamp.Name,
            samples[index].At.Iso(),
            $"{resource} has two values for this instant, which conflict: {Figures(samples[index])} here, "
            + $"and {Figures(samples[standing])} in {Place(standing)}."));

        Source Place(int sample)
        {
            var end = 0;
            return new(stretches.First(stretch => (end += stretch.Sink.Count) > sample).File, samples[sample].Line);
        }
    }
}
