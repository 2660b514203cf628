using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>What format 1 wrote in the place of <see cref="SamplesRecorded"/>: the samples themselves, as five deflated columns of steps.</summary>
/// <param name="UnitMicrowatts">The power of ten that every value is a multiple of.</param>
internal sealed record TelemetryRecorded(string File, int Count, long UnitMicrowatts, byte[] Packed) : LedgerEvent
{
    /// <summary>The optional columns, one after another, deflated. Null when no sample has any.</summary>
    public byte[]? PackedConditions { get; init; }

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

    private IEnumerable<Sample> Samples()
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
                values[i] = value += Packing.Straight(reader.Read7BitEncodedInt64());
            }

            return values;
        }
    }
}
