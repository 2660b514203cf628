using System.IO.Compression;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>The samples of an hour no longer stand, because the hour was withdrawn.</summary>
internal sealed record TelemetryVoided(Instant HourStart) : LedgerEvent;

/// <summary>
/// The samples of one Operating Day that one file brought. They supersede earlier samples of the same instants.
/// They are packed as docs/architecture.md describes: five deflated columns of steps.
/// </summary>
/// <param name="UnitMicrowatts">The power of ten that every value is a multiple of.</param>
internal sealed record TelemetryRecorded(string File, int Count, long UnitMicrowatts, byte[] Packed) : LedgerEvent
{
    public static TelemetryRecorded Of(string file, IReadOnlyList<Sample> samples)
    {
        var unit = Sample.MicrowattsPerMw;
        foreach (var sample in samples)
        {
            while (sample.ExpectedMicrowatts % unit != 0 || sample.ActualMicrowatts % unit != 0)
            {
                unit /= 10;
            }
        }

        using var columns = new MemoryStream();
        using var writer = new BinaryWriter(columns);
        WriteColumn(sample => sample.UnixMilliseconds);
        WriteColumn(sample => sample.ExpectedMicrowatts / unit);
        WriteColumn(sample => sample.ActualMicrowatts / unit);
        WriteColumn(sample => sample.Regulating ? 1 : 0);
        WriteColumn(sample => sample.Line);

        using var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Optimal))
        {
            columns.WriteTo(deflate);
        }

        return new(file, samples.Count, unit, packed.ToArray());

        void WriteColumn(Func<Sample, long> value)
        {
            long previous = 0;
            foreach (var current in samples.Select(value))
            {
                // Zigzag, so that a small step back is as short as a small step forward.
                writer.Write7BitEncodedInt64(((current - previous) << 1) ^ ((current - previous) >> 63));
                previous = current;
            }
        }
    }

    public IEnumerable<Sample> Samples()
    {
        using var reader = new BinaryReader(new BufferedStream(new DeflateStream(new MemoryStream(Packed), CompressionMode.Decompress)));
        var (times, expected, actual, regulating, lines) = (ReadColumn(), ReadColumn(), ReadColumn(), ReadColumn(), ReadColumn());
        return Enumerable.Range(0, Count)
            .Select(i => new Sample(times[i], expected[i] * UnitMicrowatts, actual[i] * UnitMicrowatts, regulating[i] == 1, (int)lines[i]));

        long[] ReadColumn()
        {
            var values = new long[Count];
            for (long i = 0, value = 0; i < Count; i++)
            {
                var zigzag = reader.Read7BitEncodedInt64();
                values[i] = value += (zigzag >>> 1) ^ -(zigzag & 1);
            }

            return values;
        }
    }
}
