using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Microsoft.Win32.SafeHandles;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>Samples set aside in a temporary file, so that memory holds those of only one Resource at a time.</summary>
internal sealed class SampleStore : IDisposable
{
    private const int PageSamples = 256;

    private readonly FileStream stream = Spool.Create();
    private readonly SafeFileHandle file;
    private long length;

    public SampleStore() => file = stream.SafeFileHandle;

    public void Dispose() => stream.Dispose();

    /// <summary>One stretch's samples. With no store they are not wanted, and are dropped.</summary>
    internal sealed class Shelf(SampleStore? store) : SampleSink
    {
        private readonly List<(long Offset, int Samples)> pages = [];
        private Sample[]? page;
        private int filled;

        public int Count { get; private set; }

        public override void Add(in Sample sample)
        {
            if (store is not null)
            {
                (page ??= new Sample[PageSamples])[filled++] = sample;
                if (filled == PageSamples)
                {
                    Write(store);
                }
            }
        }

        public override void Finish()
        {
            if (filled > 0)
            {
                Write(store!);
            }

            page = null;
        }

        public void CopyTo(Span<Sample> samples)
        {
            foreach (var (offset, count) in pages)
            {
                var bytes = MemoryMarshal.AsBytes(samples[..count]);
                if (RandomAccess.Read(store!.file, bytes, offset) != bytes.Length)
                {
                    throw new EndOfStreamException("The temporary file of samples was cut short.");
                }

                samples = samples[count..];
            }
        }

        private void Write(SampleStore target)
        {
            var bytes = MemoryMarshal.AsBytes(page.AsSpan(0, filled));
            pages.Add((Interlocked.Add(ref target.length, bytes.Length) - bytes.Length, filled));
            RandomAccess.Write(target.file, bytes, pages[^1].Offset);
            (Count, filled) = (Count + filled, 0);
        }
    }
}
