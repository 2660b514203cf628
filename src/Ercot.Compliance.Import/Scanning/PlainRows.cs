using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Turns the blocks of one part of a file into samples, with no allocation for a row. Lines count from the part's start.</summary>
internal sealed class PlainRows(PlainLayout layout, Func<string, SampleSink> sinkFor)
{
    private readonly int width = layout.Header.Names.Length;
    private readonly int resource = layout.Header[CommonColumns.Resource];
    private readonly int timestamp = layout.Header[TelemetryTable.Timestamp];
    private readonly int expected = layout.Header[TelemetryTable.Expected];
    private readonly int actual = layout.Header[TelemetryTable.Actual];
    private readonly int regulating = layout.Header[TelemetryTable.Regulating];
    private readonly int quality = layout.Header[TelemetryTable.Quality];
    private readonly int status = TelemetryTable.StatusMayBeQuality(layout.Header) ? layout.Header[ConditionColumns.Status] : -1;
    private readonly int repeatedHour = layout.Header[CommonColumns.RepeatedHour];
    private readonly PlainPower power = new(layout.DecimalMark);
    private readonly SampleConditions conditions = new();

    private enum Flag
    {
        No,
        Yes,
        Empty,
        Bad,
        Unknown,
    }

    public PlainNames Names { get; } = new(sinkFor);

    public PlainTimes Times { get; } = new(layout);

    public long Lines { get; private set; }

    public long BadSamples { get; private set; }

    public int FirstBadLine { get; private set; }

    /// <summary>
    /// Line feeds, returns and quotes are crossed off where they belong: at the end of a row, before that, and around a cell.
    /// If the block's counts then come to nought, none was anywhere else.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(Block block)
    {
        if (block.Index(layout.Separator) is not var (cells, lines, returns, quotes))
        {
            return false;
        }

        var (bytes, ends, quoted) = (block.Bytes, block.Ends, quotes > 0);
        for (var first = 0; first < cells; lines--)
        {
            var line = (int)++Lines;
            var (start, firstEnd) = (ends[first] + 1, ends[first + 1]);
            if (bytes[firstEnd] == '\n' && (firstEnd == start || (firstEnd == start + 1 && bytes[start] == '\r')))
            {
                returns -= firstEnd - start;
                first++;
                continue;
            }

            if (first + width > cells || bytes[ends[first + width]] != '\n')
            {
                return false;
            }

            var row = new RowCells(bytes, ends.AsSpan(first, width + 1), quoted);
            returns -= row.Returns;
            for (var position = 0; quoted && position < width; position++)
            {
                quotes -= row[position].Start == ends[first + position] + 1 ? 0 : 2;
            }

            if (!TryRead(block, row, line))
            {
                return false;
            }

            first += width;
        }

        return (lines, returns, quotes) is (0, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Flag ReadFlag(Block block, Cell cell) =>
        cell.Length == 1 && block.Bytes[cell.Start] is var letter && (letter == 'Y' | letter == 'N')
            ? (Flag)(letter & 1)
            : ReadWord(block, cell);

    private static Flag ReadWord(Block block, Cell cell) => block.Text(cell) is var text && Words.Flag(text) is { } flag
        ? (flag ? Flag.Yes : Flag.No)
        : text.IsEmpty ? Flag.Empty : Words.MarksBadSample(text) ? Flag.Bad : Flag.Unknown;

    private static Flag ReadQuality(Block block, Cell cell) =>
        TelemetryTable.IsGood(block.Text(cell)) switch { true => Flag.Yes, false => Flag.Bad, null => Flag.Unknown };

    // Nearly all of ERCOT's statuses start with ON, OFF or OUT, and need no second look.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsVerdict(Block block, Cell cell) =>
        (block.Bytes[cell.Start] != 'O' || block.Bytes[cell.Start + 1] is (byte)'K' or (byte)'k') && TelemetryTable.SaysGood(block.Text(cell));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(Block block, RowCells row, int line)
    {
        var sink = Names.Find(block, row[resource]);
        var repeated = repeatedHour < 0 ? Flag.Empty : ReadFlag(block, row[repeatedHour]);
        var time = Times.Read(block, row[timestamp], line);
        if (Times.RepeatsAfter != 0 ? repeated > Flag.Yes : repeated is not (Flag.No or Flag.Empty))
        {
            return false;
        }

        var expectedPower = power.Read(block, row[expected]);
        var actualPower = power.Read(block, row[actual]);
        var struck = regulating < 0 ? Flag.Yes : ReadFlag(block, row[regulating]);
        var good = quality >= 0 ? ReadQuality(block, row[quality]) : status >= 0 && IsVerdict(block, row[status]) ? Flag.Unknown : Flag.Yes;
        var least = Math.Min(expectedPower, actualPower);
        if (sink is null || time == PlainTimes.Unknown || least == PlainPower.Unknown || struck == Flag.Unknown || good == Flag.Unknown)
        {
            return false;
        }

        if (least != PlainPower.Bad && struck <= Flag.Yes && good == Flag.Yes)
        {
            sink.Add(new(time + (repeated == Flag.Yes ? Times.RepeatsAfter : 0), expectedPower, actualPower, struck == Flag.Yes, line), conditions);
        }
        else if (BadSamples++ == 0)
        {
            FirstBadLine = line;
        }

        return true;
    }

    /// <summary>A row's cells, without the quotes around them or the return after the last.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref struct RowCells(byte[] bytes, ReadOnlySpan<int> ends, bool quoted)
    {
        private readonly ReadOnlySpan<int> ends = ends;
        private readonly int end = ends[^1] - (bytes[ends[^1] - 1] == '\r' ? 1 : 0);

        public int Returns => ends[^1] - end;

        public Cell this[int position]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                var start = ends[position] + 1;
                var length = Math.Min(ends[position + 1], end) - start;
                return quoted && length >= 2 && bytes[start] == '"' && bytes[start + length - 1] == '"'
                    ? new(start + 1, length - 2)
                    : new(start, length);
            }
        }
    }
}
