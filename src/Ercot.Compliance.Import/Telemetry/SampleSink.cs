using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>Takes one Resource's samples from one stretch of one file, in any order. Two sinks may be filled on two threads.</summary>
internal abstract class SampleSink
{
    /// <param name="conditions">The default, for a sample that has none.</param>
    public abstract void Add(in Sample sample, in SampleConditions conditions);

    /// <summary>The file has ended, so room held for more samples can go.</summary>
    public virtual void Finish()
    {
    }
}

/// <summary>Sets samples aside in a spool.</summary>
internal sealed class SpoolSink(SampleRun run) : SampleSink
{
    public SampleRun Run => run;

    /// <summary>The way into an import, for the file that <paramref name="seenAt"/> is in. Ask for sinks on one thread.</summary>
    public static SpoolSink Into(FactBatch batch, string resource, Source seenAt)
    {
        var sink = new SpoolSink(batch.Spool.Start());
        batch.For(resource, seenAt).Samples.Add(new(sink.Run, seenAt.File, 0));
        return sink;
    }

    public override void Add(in Sample sample, in SampleConditions conditions) => run.Add(sample, conditions);

    public override void Finish() => run.Finish();
}
