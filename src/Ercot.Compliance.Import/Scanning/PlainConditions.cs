using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Reads a row's optional columns as <see cref="ConditionColumns"/> does.</summary>
internal sealed class PlainConditions(PlainLayout layout, LeftOut leftOut)
{
    private const int MostStatuses = 64;
    private const long PerMicrohertz = Sample.MicrowattsPerMw / 1_000_000;

    private readonly int frequency = layout.Header[ConditionColumns.Frequency];
    private readonly int status = layout.Header[ConditionColumns.Status];
    private readonly int hsl = layout.Header[ConditionColumns.Hsl];
    private readonly int lsl = layout.Header[ConditionColumns.Lsl];
    private readonly int basePoint = layout.Header[ConditionColumns.BasePoint];
    private readonly int awarded = layout.Header[ConditionColumns.Awarded];
    private readonly int notToExceed = layout.Header[ConditionColumns.NotToExceed];
    private readonly PlainPower power = new(layout.DecimalMark);
    private readonly List<(byte[] Written, string? Status)> statuses = [];

    /// <summary>Whether every cell so far was one that needs no judging.</summary>
    private bool isSure = true;

    /// <summary>False when a cell is for the forgiving reader to judge.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(SampleSink sink, in Sample sample, Block block, RowCells row)
    {
        sink.Add(sample, Read(block, row, sample.Line));
        return isSure;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SampleConditions Read(Block block, RowCells row, int line) => new()
    {
        FrequencyMicrohertz = frequency < 0 ? 0 : Microhertz(block, row[frequency]),
        Status = status < 0 ? null : Status(block, row[status]),
        HslMicrowatts = hsl < 0 ? null : Limit(block, row[hsl], line),
        LslMicrowatts = lsl < 0 ? null : Limit(block, row[lsl], line),
        BasePointMicrowatts = basePoint < 0 ? null : Limit(block, row[basePoint], line),
        RegulationAwarded = awarded < 0 ? null : Flag(block, row[awarded]),
        NotToExceed = notToExceed < 0 ? null : Flag(block, row[notToExceed]),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Microhertz(Block block, Cell cell)
    {
        var scaled = power.Read(block, cell);
        if (scaled is < ConditionColumns.LowestHz * Sample.MicrowattsPerMw or > ConditionColumns.HighestHz * Sample.MicrowattsPerMw)
        {
            isSure &= scaled == PlainPower.Bad || (scaled == 0 && cell.Length < 12) || (scaled != PlainPower.Unknown && Sentinels.Has(scaled));
            return 0;
        }

        // A half goes to the even neighbour. Past twelve places, what looks like a half or a bound may not be one.
        var (whole, rest) = Math.DivRem(scaled, PerMicrohertz);
        isSure &= cell.Length <= 15 || (rest != PerMicrohertz / 2 && scaled % (5 * Sample.MicrowattsPerMw) != 0) || whole == 60_000_000;
        return (int)(whole + (rest > PerMicrohertz / 2 || (rest == PerMicrohertz / 2 && long.IsOddInteger(whole)) ? 1 : 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long? Limit(Block block, Cell cell, int line)
    {
        var microwatts = power.Read(block, cell);
        isSure &= microwatts != PlainPower.Unknown;
        if (microwatts > PlainPower.Bad && Sentinels.Has(microwatts))
        {
            leftOut.AddCell(line, block.Text(cell));
            return null;
        }

        return microwatts > PlainPower.Bad ? microwatts : null;
    }

    private bool? Flag(Block block, Cell cell)
    {
        var flag = PlainFlags.Read(block, cell);
        isSure &= flag != PlainFlag.Unknown;
        return flag <= PlainFlag.Yes ? flag == PlainFlag.Yes : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string? Status(Block block, Cell cell)
    {
        var written = block.Bytes.AsSpan(cell.Start, cell.Length);
        foreach (var known in statuses)
        {
            if (written.SequenceEqual(known.Written))
            {
                return known.Status;
            }
        }

        var text = block.Text(cell);
        var read = ConditionColumns.IsStatus(text) ? text.ToString().ToUpperInvariant() : null;
        isSure &= statuses.Count < MostStatuses && !text.Contains('"') && !text.ContainsAnyExceptInRange(' ', '~')
            && (read is null || (text.Length <= Limits.NameLength && !Numbers.TryParse(text, out _)));
        statuses.Add((written.ToArray(), read));
        return read;
    }
}
