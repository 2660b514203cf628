using System.Runtime.CompilerServices;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>
/// The fast path for one part of an export, with no allocation for a cell. Like that for our own table it never reports a fault:
/// at anything that it is not sure of it gives up, and <see cref="ExportRows"/> reads the whole file.
/// </summary>
internal sealed class ExportScan(PlainLayout layout, Lane[] lanes, Channels channels, QualityScale? scale) : IPlainPart
{
    private readonly PlainPower power = new(layout.DecimalMark);
    private readonly PlainTags tags = new(channels, lanes[0]);
    private readonly Route[] routes = [.. lanes.Where(lane => lane.Tag is not null).Select(lane => channels.Open(lane, lane.Tag!, null))];

    /// <summary>For each column of qualities, a bit for each <see cref="Verdict"/> seen.</summary>
    private readonly int[] verdicts = new int[layout.Header.Names.Length];

    private PlainTimes Times { get; } = new(layout);

    private Channels Channels => channels;

    private long Rows { get; set; }

    public long Lines { get; set; }

    /// <summary>Null when the file is not plain; the rows are then still at their start.</summary>
    public static List<(Channels Channels, int LinesBefore)>? TryRead(PlainFile file, Sheet sheet, TableRows rows, List<Lane> lanes, TagPoints points)
    {
        var header = rows.Row.Header;
        if (header.Has(ExportColumns.Resource) || header.Has(CommonColumns.TimeZone) || header.Has(CommonColumns.RepeatedHour)
            || (header.Has(CommonColumns.Unit) && lanes[0].Tag is not null)
            || file.TryScan(sheet, rows, layout => new ExportScan(layout, [.. lanes], new(rows, points), rows.Options.Quality)) is not { } parts
            || lanes.Exists(
                lane => lane.Quality >= 0 && Qualities.LeaveScaleOpen(parts.Aggregate(0, (seen, part) => seen | part.Part.verdicts[lane.Quality]))))
        {
            return null;
        }

        foreach (var (part, linesBefore) in parts)
        {
            rows.Passed(part.Rows);
            part.Times.Tell(rows, linesBefore);
        }

        rows.JudgeWhole();
        return parts.ConvertAll(part => (part.Part.Channels, part.LinesBefore));
    }

    public bool TryRead(Block block) =>
        Array.TrueForAll(routes, route => route.Problem is null) && PlainLines.TryRead(block, layout, this, new Reader(this));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(Block block, RowCells row, int line)
    {
        var (timeAt, time) = (-1, 0L);
        for (var index = 0; index < lanes.Length; index++)
        {
            var lane = lanes[index];
            var cell = row[lane.Values[0]];
            if (lane.Time != timeAt)
            {
                var stamp = row[timeAt = lane.Time];
                if (stamp.Length == 0 && cell.Length == 0 && lanes[0].Time != lanes[^1].Time)
                {
                    timeAt = -1;
                    continue;
                }

                time = Times.Read(block, stamp, line);
                if (time == PlainTimes.Unknown || Times.RepeatsAfter != 0)
                {
                    return index == 0 && time == PlainTimes.Unknown && PlainLines.IsAside(block, row, layout.Header);
                }
            }

            var route = lane.Tag is not null ? routes[index] : tags.Find(block, row);
            if (route is null || (route.Channels.Length > 0 && !TryAdd(block, row, lane, route, cell, time, line)))
            {
                return false;
            }
        }

        Rows++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAdd(Block block, RowCells row, Lane lane, Route route, Cell cell, long time, int line)
    {
        var verdict = lane.Quality < 0 ? Verdict.Good : Judge(block, row[lane.Quality], lane.Quality);
        if (verdict == Verdict.Unknown)
        {
            return false;
        }

        var good = verdict.IsGood();
        if (good && cell.Length == 0 && lane.Tag is not null)
        {
            return true;
        }

        foreach (var channel in route.Channels)
        {
            var quick = good && channel.IsNumber && lane.Unit < 0 && power.Read(block, cell) is > PlainPower.Bad and var scaled
                && channel.TryAdd(time, scaled, line);
            if (!quick && !TryAddWritten(block, row, lane, channel, good ? cell : null, time, line))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Verdict Judge(Block block, Cell cell, int position)
    {
        var bytes = block.Bytes.AsSpan(cell.Start, cell.Length);
        var verdict =
            bytes.SequenceEqual("192"u8) ? Verdict.GoodCode : bytes.SequenceEqual("Good"u8) ? Verdict.Good : Qualities.Read(block.Text(cell), scale);
        verdicts[position] |= verdict.Bit();
        return verdict;
    }

    /// <param name="cell">Null when its quality is bad.</param>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private bool TryAddWritten(Block block, RowCells row, Lane lane, Channel channel, Cell? cell, long time, int line)
    {
        var unit = lane.Unit < 0 || !channel.IsPower ? null : Units.Find(block.Text(row[lane.Unit])) ?? Units.Other(block.Text(row[lane.Unit]));
        var text = cell is { } value ? block.Text(value) : [];
        Reading? reading = cell is null ? default(Reading)
            : text.Contains('"') || (lane.Values.Length > 1 && Words.MarksBadSample(text)) || (text.IsEmpty && lane.Tag is not null) ? null
            : !channel.IsNumber ? channel.Read(text)
            : Words.MarksBadSample(text) ? default(Reading)
            : char.IsAsciiDigit(text[^1]) && (layout.DecimalMark is not null || !text.Contains(',')) && !Sentinels.IsVast(text)
                && Numbers.TryParse(text, layout.DecimalMark ?? '.', out var number) ? channel.Read(number, unit)
            : null;
        if (reading is not { Problem: null } known)
        {
            return false;
        }

        channel.Add(time, known, line, text);
        return true;
    }

    private readonly struct Reader(ExportScan scan) : IPlainRow
    {
        public bool TryRead(Block block, RowCells row, int line) => scan.TryRead(block, row, line);
    }
}
