using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>Takes one Resource's samples from one stretch of one file.</summary>
internal abstract class SampleSink
{
    public abstract void Add(in Sample sample);

    /// <summary>The file has ended, so room held for more samples can go.</summary>
    public virtual void Finish()
    {
    }
}

internal sealed class SampleList(List<Sample> samples) : SampleSink
{
    public override void Add(in Sample sample) => samples.Add(sample);
}
