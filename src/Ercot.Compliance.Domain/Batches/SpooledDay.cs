using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Batches;

/// <summary>A run's samples of one Operating Day. A row is 24 bytes, and its hold and its limits follow only where they change.</summary>
internal sealed class SpooledDay(LocalDate day, SampleSpool spool)
{
    public const int LongestRow = 72;

    // A time of day needs 27 bits.
    private const int Regulating = 1 << 27;
    private const int HasPace = 1 << 28;
    private const int HasLimits = 1 << 29;

    private readonly long start = day.Start().ToUnixTimeMilliseconds();
    private readonly long end = day.End().ToUnixTimeMilliseconds();
    private readonly List<(long Offset, int Length)> pages = [];
    private readonly List<string?> statuses = [null];
    private byte[] page = [];
    private int filled;
    private Pace pace;
    private SampleConditions limits;

    public LocalDate Day => day;

    public int Count { get; private set; }

    public bool IsSpilled => page.Length == 0;

    public bool Contains(long unixMilliseconds) => unixMilliseconds >= start && unixMilliseconds < end;

    /// <summary>Returns the bytes that it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in Sample sample, in SampleConditions conditions)
    {
        if (page.Length - filled < LongestRow)
        {
            Array.Resize(ref page, Math.Max(128, 2 * page.Length));
        }

        var newPace = (sample.HeldMilliseconds ^ pace.Held | sample.CarriedMilliseconds ^ pace.Carried
            | conditions.FrequencyMicrohertz ^ pace.Microhertz) != 0;
        var newLimits = !conditions.SameButForFrequency(limits);
        var head = (int)(sample.UnixMilliseconds - start) | (sample.Regulating ? Regulating : 0) | (newPace ? HasPace : 0)
            | (newLimits ? HasLimits : 0);
        var before = filled;
        Write(new Row(head, sample.Line, sample.ExpectedMicrowatts, sample.ActualMicrowatts));
        if (newPace)
        {
            Write(pace = new(sample.HeldMilliseconds, sample.CarriedMilliseconds, conditions.FrequencyMicrohertz));
        }

        if (newLimits)
        {
            WriteLimits(conditions);
        }

        Count++;
        return filled - before;
    }

    public void Spill(bool keepRoom)
    {
        if (filled > 0)
        {
            pages.Add((spool.Write(page.AsSpan(0, filled)), filled));
        }

        (page, filled) = (keepRoom ? page : [], 0);
    }

    /// <summary>In the order in which they came.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Span<MeteredSample> rows, string file, int linesBefore)
    {
        var (all, length) = (ArrayPool<byte>.Shared.Rent(pages.Sum(spilled => spilled.Length) + filled), 0);
        foreach (var spilled in pages)
        {
            spool.Read(spilled.Offset, all.AsSpan(length, spilled.Length));
            length += spilled.Length;
        }

        page.AsSpan(0, filled).CopyTo(all.AsSpan(length));
        ReadOnlySpan<byte> bytes = all;
        var (now, conditions) = (default(Pace), default(SampleConditions));
        foreach (ref var target in rows[..Count])
        {
            var row = Read<Row>(ref bytes);
            if ((row.Head & (HasPace | HasLimits)) != 0)
            {
                now = (row.Head & HasPace) == 0 ? now : Read<Pace>(ref bytes);
                conditions = ((row.Head & HasLimits) == 0 ? conditions : ReadLimits(ref bytes)) with { FrequencyMicrohertz = now.Microhertz };
            }

            var sample = new Sample(
                start + (row.Head & (Regulating - 1)), row.Expected, row.Actual, (row.Head & Regulating) != 0, row.Line + linesBefore)
            {
                HeldMilliseconds = now.Held,
                CarriedMilliseconds = now.Carried,
            };
            target = new(sample, conditions, file);
        }

        ArrayPool<byte>.Shared.Return(all);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ref ReadOnlySpan<byte> bytes) where T : unmanaged
    {
        var value = MemoryMarshal.Read<T>(bytes);
        bytes = bytes[Unsafe.SizeOf<T>()..];
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write<T>(T value) where T : unmanaged
    {
        MemoryMarshal.Write(page.AsSpan(filled), in value);
        filled += Unsafe.SizeOf<T>();
    }

    private void WriteLimits(in SampleConditions given)
    {
        limits = given;
        if (statuses.LastIndexOf(given.Status) is var status && status < 0)
        {
            status = statuses.Count;
            statuses.Add(given.Status);
        }

        Write(new Limits(
            given.HslMicrowatts ?? long.MinValue, given.LslMicrowatts ?? long.MinValue, given.BasePointMicrowatts ?? long.MinValue, status,
            given.RegulationAwarded, given.NotToExceed));
    }

    private SampleConditions ReadLimits(ref ReadOnlySpan<byte> bytes)
    {
        var read = Read<Limits>(ref bytes);
        return new()
        {
            HslMicrowatts = Known(read.Hsl),
            LslMicrowatts = Known(read.Lsl),
            BasePointMicrowatts = Known(read.BasePoint),
            Status = statuses[read.Status],
            RegulationAwarded = read.Awarded,
            NotToExceed = read.NotToExceed,
        };

        static long? Known(long microwatts) => microwatts == long.MinValue ? null : microwatts;
    }

    private readonly record struct Row(int Head, int Line, long Expected, long Actual);

    /// <summary>What may change with every row.</summary>
    private readonly record struct Pace(int Held, int Carried, int Microhertz);

    private readonly record struct Limits(long Hsl, long Lsl, long BasePoint, int Status, bool? Awarded, bool? NotToExceed);
}
