using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Serialization;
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
    /// <summary>The optional columns, one after another, deflated. Null when no sample has any.</summary>
    public byte[]? PackedConditions { get; init; }

    public static TelemetryRecorded Of(string file, List<MeteredSample> rows) => Of(file, rows.ConvertAll(row => row.Sample)) with
    {
        PackedConditions = rows.TrueForAll(row => row.Conditions.IsEmpty) ? null : Packing.Pack(writer =>
        {
            rows.ForEach(row => writer.WriteFigure(row.Conditions.FrequencyHz));
            rows.ForEach(row => writer.Write(row.Conditions.Status ?? ""));
            rows.ForEach(row => writer.WriteFigure(row.Conditions.HslMw));
            rows.ForEach(row => writer.WriteFigure(row.Conditions.LslMw));
            rows.ForEach(row => writer.WriteFigure(row.Conditions.BasePointMw));
            rows.ForEach(row => writer.WriteFlag(row.Conditions.RegulationAwarded));
            rows.ForEach(row => writer.WriteFlag(row.Conditions.NotToExceed));
        }),
    };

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

        return new(file, samples.Count, unit, Packing.Pack(writer =>
        {
            WriteColumn(writer, sample => sample.UnixMilliseconds);
            WriteColumn(writer, sample => sample.ExpectedMicrowatts / unit);
            WriteColumn(writer, sample => sample.ActualMicrowatts / unit);
            WriteColumn(writer, sample => sample.Regulating ? 1 : 0);
            WriteColumn(writer, sample => sample.Line);
        }));

        void WriteColumn(BinaryWriter writer, Func<Sample, long> value)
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

    public IEnumerable<MeteredSample> Rows()
    {
        if (PackedConditions is null)
        {
            return Samples().Select(sample => new MeteredSample(sample, default, File));
        }

        using var reader = Packing.Open(PackedConditions);
        var (hz, statuses) = (Column(reader.ReadFigure), Column(() => reader.ReadString() is { Length: > 0 } status ? status : null));
        var (hsl, lsl, basePoints) = (Column(reader.ReadFigure), Column(reader.ReadFigure), Column(reader.ReadFigure));
        var (awarded, held) = (Column(reader.ReadFlag), Column(reader.ReadFlag));
        return Samples().Select((sample, i) =>
            new MeteredSample(sample, new(hz[i], statuses[i], hsl[i], lsl[i], basePoints[i], awarded[i], held[i]), File));

        T[] Column<T>(Func<T> read) => [.. Enumerable.Range(0, Count).Select(_ => read())];
    }

    public IEnumerable<Sample> Samples()
    {
        using var reader = Packing.Open(Packed);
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
