namespace Ercot.Compliance.Domain.Batches;

/// <summary>Where samples wait between being read and being recorded, so that memory does not grow with the files.</summary>
/// <param name="open">Gives a temporary stream. An import of a few rows never asks for it.</param>
internal sealed class SampleSpool(Func<Stream> open) : IDisposable
{
    private const int MostBytesSpared = 1 << 20;

    private readonly Lock gate = new();
    private readonly List<SampleRun> unfinished = [];
    private Stream? stream;
    private long length;
    private long spared;

    /// <summary>Each run is for one thread; the spool is for all.</summary>
    public SampleRun Start()
    {
        lock (gate)
        {
            unfinished.Add(new(this));
            return unfinished[^1];
        }
    }

    /// <summary>A file has ended, so the room that its runs held for more samples can go.</summary>
    public void FinishRuns()
    {
        unfinished.ForEach(run => run.Finish());
        unfinished.Clear();
    }

    /// <summary>Whether a run that has ended may leave so many bytes in memory.</summary>
    public bool Spares(int bytes) => Interlocked.Add(ref spared, bytes) <= MostBytesSpared;

    public long Write(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            (stream ??= open()).Position = length;
            stream.Write(bytes);
            return (length += bytes.Length) - bytes.Length;
        }
    }

    public void Read(long offset, Span<byte> bytes)
    {
        lock (gate)
        {
            stream!.Position = offset;
            stream.ReadExactly(bytes);
        }
    }

    public void Dispose() => stream?.Dispose();
}
