using System.Buffers;
using System.IO.Compression;
using System.Runtime.CompilerServices;
using Ercot.Compliance.Ledger.Serialization;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>
/// A column of whole numbers: the first, the unit that divides every step from one to the next, and then, unless that is 0, the steps
/// as zigzag variable-length integers under Brotli.
/// </summary>
internal static class StepColumn
{
    private const int LongestStep = 10;

    /// <summary>On telemetry it packs as tightly as deflate does, in a fifth of the time.</summary>
    private const int Quality = 2;
    private const int Window = 18;

    public static void WriteColumn(this BinaryWriter writer, ReadOnlySpan<long> values)
    {
        var steps = ArrayPool<byte>.Shared.Rent(values.Length * LongestStep);
        var (unit, length) = values.ContainsAnyExcept(values[0]) ? Steps(values, steps) : default;
        writer.Write7BitEncodedInt64(Packing.Zigzag(values[0]));
        writer.Write7BitEncodedInt64(unit);
        if (unit != 0)
        {
            var packed = ArrayPool<byte>.Shared.Rent(BrotliEncoder.GetMaxCompressedLength(length));
            if (!BrotliEncoder.TryCompress(steps.AsSpan(0, length), packed, out var size, Quality, Window))
            {
                throw new InvalidOperationException("A column of samples could not be compressed.");
            }

            writer.Write7BitEncodedInt(size);
            writer.Write(packed, 0, size);
            ArrayPool<byte>.Shared.Return(packed);
        }

        ArrayPool<byte>.Shared.Return(steps);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadColumn(this BinaryReader reader, Span<long> values)
    {
        var (value, unit) = (Packing.Straight(reader.Read7BitEncodedInt64()), reader.Read7BitEncodedInt64());
        values.Fill(value);
        if (unit == 0)
        {
            return;
        }

        var steps = ArrayPool<byte>.Shared.Rent(values.Length * LongestStep);
        if (!BrotliDecoder.TryDecompress(reader.ReadBytes(reader.Read7BitEncodedInt()), steps, out _))
        {
            throw new InvalidDataException("A column of samples is damaged.");
        }

        for (int index = 1, at = 0; index < values.Length; index++)
        {
            var zigzag = steps[at] & 0x7FL;
            for (var shift = 7; steps[at++] >= 0x80; shift += 7)
            {
                zigzag |= (steps[at] & 0x7FL) << shift;
            }

            values[index] = value += Packing.Straight(zigzag) * unit;
        }

        ArrayPool<byte>.Shared.Return(steps);
    }

    /// <summary>It starts again whenever a step shows that the unit is smaller, which the first few nearly always settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Unit, int Length) Steps(ReadOnlySpan<long> values, Span<byte> steps)
    {
        var (unit, length) = (Math.Abs(values[values.IndexOfAnyExcept(values[0])] - values[0]), 0);
        var (lastStep, units) = (0L, 0L);
        for (var index = 1; index < values.Length; index++)
        {
            var step = values[index] - values[index - 1];
            if (step != lastStep)
            {
                (lastStep, units) = (step, step / unit);
                if (units * unit != step)
                {
                    (unit, length, lastStep, units, index) = (CommonDivisor(Math.Abs(step), unit), 0, 0, 0, 0);
                    continue;
                }
            }

            var zigzag = (ulong)Packing.Zigzag(units);
            for (; zigzag >= 0x80; zigzag >>= 7)
            {
                steps[length++] = (byte)(zigzag | 0x80);
            }

            steps[length++] = (byte)zigzag;
        }

        return (unit, length);
    }

    private static long CommonDivisor(long one, long other) => other == 0 ? one : CommonDivisor(other, one % other);
}
