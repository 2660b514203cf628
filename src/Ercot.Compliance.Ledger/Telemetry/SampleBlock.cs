using System.Buffers;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Serialization;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>
/// Some samples of one Resource, day and file, in order: their count, their statuses, and a <see cref="StepColumn"/> of each field.
/// </summary>
internal sealed record SampleBlock(byte[] Bytes)
{
    // The columns, in their stored order. Those from Frequency on are left out when no sample has conditions.
    private const int Time = 0, Expected = 1, Actual = 2, Regulating = 3, Line = 4, Held = 5, Carried = 6;
    private const int Frequency = 7, Status = 8, Flags = 9, Hsl = 10, Lsl = 11, BasePoint = 12, Columns = 13;

    // The bits of Flags. A limit that is unknown repeats the one before, which costs no room.
    private const int HasHsl = 1, HasLsl = 2, HasBasePoint = 4, AwardedShift = 3, NotToExceedShift = 5;

    public string Sha256 { get; } = Convert.ToHexStringLower(SHA256.HashData(Bytes));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SampleBlock Of(ReadOnlySpan<MeteredSample> rows)
    {
        var (count, hasConditions) = (rows.Length, false);
        var cells = ArrayPool<long>.Shared.Rent(Columns * count);
        for (var row = 0; row < count; row++)
        {
            ref readonly var sample = ref rows[row].Sample;
            cells[(Time * count) + row] = sample.UnixMilliseconds;
            cells[(Expected * count) + row] = sample.ExpectedMicrowatts;
            cells[(Actual * count) + row] = sample.ActualMicrowatts;
            cells[(Regulating * count) + row] = sample.Regulating ? 1 : 0;
            cells[(Line * count) + row] = sample.Line;
            cells[(Held * count) + row] = sample.HeldMilliseconds;
            cells[(Carried * count) + row] = sample.CarriedMilliseconds;
            hasConditions |= !rows[row].Conditions.IsEmpty;
        }

        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var columns = hasConditions ? Columns : Frequency;
        writer.Write7BitEncodedInt(count);
        writer.Write7BitEncodedInt(columns);
        writer.WriteList(hasConditions ? SpreadConditions(rows, cells) : [], writer.Write);
        for (var column = 0; column < columns; column++)
        {
            writer.WriteColumn(cells.AsSpan(column * count, count));
        }

        ArrayPool<long>.Shared.Return(cells);
        return new(bytes.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MeteredSample[] Rows(string file)
    {
        using var reader = new BinaryReader(new MemoryStream(Bytes));
        var (count, columns, statuses) = (reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt(), reader.ReadList(reader.ReadString));
        var (cells, rows) = (ArrayPool<long>.Shared.Rent(Columns * count), new MeteredSample[count]);
        for (var column = 0; column < columns; column++)
        {
            reader.ReadColumn(cells.AsSpan(column * count, count));
        }

        for (var row = 0; row < count; row++)
        {
            var sample = new Sample(Cell(Time, row), Cell(Expected, row), Cell(Actual, row), Cell(Regulating, row) == 1, (int)Cell(Line, row))
            {
                HeldMilliseconds = (int)Cell(Held, row),
                CarriedMilliseconds = (int)Cell(Carried, row),
            };
            rows[row] = new(sample, columns == Columns ? Conditions(row, Cell(Flags, row)) : default, file);
        }

        ArrayPool<long>.Shared.Return(cells);
        return rows;

        long Cell(int column, int row) => cells[(column * count) + row];

        SampleConditions Conditions(int row, long flags) => new()
        {
            FrequencyMicrohertz = (int)Cell(Frequency, row),
            Status = Cell(Status, row) == 0 ? null : statuses[(int)Cell(Status, row) - 1],
            HslMicrowatts = (flags & HasHsl) == 0 ? null : Cell(Hsl, row),
            LslMicrowatts = (flags & HasLsl) == 0 ? null : Cell(Lsl, row),
            BasePointMicrowatts = (flags & HasBasePoint) == 0 ? null : Cell(BasePoint, row),
            RegulationAwarded = Packing.Flag((int)(flags >> AwardedShift) & 3),
            NotToExceed = Packing.Flag((int)(flags >> NotToExceedShift) & 3),
        };
    }

    /// <summary>Returns the statuses, which their column numbers from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<string> SpreadConditions(ReadOnlySpan<MeteredSample> rows, long[] cells)
    {
        var (count, statuses, status, hsl, lsl, basePoint) = (rows.Length, new OrderedDictionary<string, bool>(), 0, 0L, 0L, 0L);
        for (var row = 0; row < count; row++)
        {
            ref readonly var given = ref rows[row].Conditions;
            if (given.Status is not null && (row == 0 || given.Status != rows[row - 1].Conditions.Status))
            {
                statuses.TryAdd(given.Status, true, out status);
            }

            cells[(Frequency * count) + row] = given.FrequencyMicrohertz;
            cells[(Status * count) + row] = given.Status is null ? 0 : status + 1;
            cells[(Flags * count) + row] = (given.HslMicrowatts is null ? 0 : HasHsl) | (given.LslMicrowatts is null ? 0 : HasLsl)
                | (given.BasePointMicrowatts is null ? 0 : HasBasePoint) | (Packing.Code(given.RegulationAwarded) << AwardedShift)
                | (Packing.Code(given.NotToExceed) << NotToExceedShift);
            cells[(Hsl * count) + row] = hsl = given.HslMicrowatts ?? hsl;
            cells[(Lsl * count) + row] = lsl = given.LslMicrowatts ?? lsl;
            cells[(BasePoint * count) + row] = basePoint = given.BasePointMicrowatts ?? basePoint;
        }

        return [.. statuses.Keys];
    }
}
