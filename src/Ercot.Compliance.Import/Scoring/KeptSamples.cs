using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>Every sample of a Resource that came out of order, so that they can be sorted. Other Resources' are not wanted.</summary>
internal sealed class KeptSamples(bool wanted) : SampleSink
{
    private readonly List<Sample> samples = [];

    public static Tally Join(IReadOnlyList<Stretch<KeptSamples>> stretches, FaultList conflicts)
    {
        // The second and third parts of the key keep the rows of one instant in the order in which they were read.
        var order = new (long Time, int Stretch, int Index)[stretches.Sum(stretch => stretch.Sink.samples.Count)];
        for (int stretch = 0, next = 0; stretch < stretches.Count; stretch++)
        {
            var samples = stretches[stretch].Sink.samples;
            for (var index = 0; index < samples.Count; index++)
            {
                order[next++] = (samples[index].UnixMilliseconds, stretch, index);
            }
        }

        Array.Sort(order);
        var run = new OrderedRun();
        var (kept, keptFile) = (default(Sample), "");
        foreach (var (time, stretch, index) in order)
        {
            var (resource, sink, file, linesBefore) = stretches[stretch];
            var sample = sink.samples[index] with { Line = sink.samples[index].Line + linesBefore };
            if (time != kept.UnixMilliseconds)
            {
                (kept, keptFile) = (sample, file);
            }
            else if (!sample.SameValuesAs(kept))
            {
                AddConflict(conflicts, resource, sample, file, kept, keptFile);
            }

            run.Add(kept);
        }

        return OrderedRun.Join([new("", run, "", 0)])!;
    }

    public override void Add(in Sample sample)
    {
        if (wanted)
        {
            samples.Add(sample);
        }
    }

    private static void AddConflict(FaultList conflicts, string resource, Sample sample, string file, Sample kept, string keptFile) =>
        conflicts.Add(() => new(
            new(file, sample.Line),
            TelemetryTable.Timestamp.Name,
            sample.At.Iso(),
            $"{resource} has two values for this instant, which conflict: {Figures(sample)} here, and {Figures(kept)} "
            + $"in {new Source(keptFile, kept.Line)}."));

    private static string Figures(Sample sample) =>
        $"expected {Say.Mw(sample.ExpectedMw)}, actual {Say.Mw(sample.ActualMw)}{(sample.Regulating ? "" : ", not regulating")}";
}
