using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Turns the blocks of one part of a file into samples, with no allocation for a row. Lines count from the part's start.</summary>
internal sealed class PlainRows(PlainLayout layout, Func<string, SampleSink> sinkFor) : IPlainPart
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

    public long Lines { get; set; }

    public LeftOut LeftOut { get; } = new();

    /// <summary>A bit for each <see cref="Verdict"/> seen.</summary>
    public int Verdicts { get; private set; }

    public bool TryRead(Block block) => PlainLines.TryRead(block, layout, this, new Reader(this));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Flag ReadFlag(Block block, Cell cell) =>
        cell.Length == 1 && block.Bytes[cell.Start] is var letter && (letter == 'Y' | letter == 'N')
            ? (Flag)(letter & 1)
            : ReadWord(block, cell);

    private static Flag ReadWord(Block block, Cell cell) => block.Text(cell) is var text && Words.Flag(text) is { } flag
        ? (flag ? Flag.Yes : Flag.No)
        : text.IsEmpty ? Flag.Empty : Words.MarksBadSample(text) ? Flag.Bad : Flag.Unknown;

    private Flag ReadQuality(Block block, Cell cell)
    {
        var verdict = Qualities.Read(block.Text(cell), null);
        Verdicts |= verdict.Bit();
        return verdict == Verdict.Unknown ? Flag.Unknown : verdict.IsGood() ? Flag.Yes : Flag.Bad;
    }

    // Nearly all of ERCOT's statuses start with ON, OFF or OUT, and need no second look.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsVerdict(Block block, Cell cell) =>
        (block.Bytes[cell.Start] != 'O' || block.Bytes[cell.Start + 1] is (byte)'K' or (byte)'k') && Qualities.SaysGood(block.Text(cell));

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

        var sentinel = Sentinels.Has(expectedPower) ? expected : Sentinels.Has(actualPower) ? actual : -1;
        if (least != PlainPower.Bad && sentinel < 0 && struck <= Flag.Yes && good == Flag.Yes)
        {
            sink.Add(new(time + (repeated == Flag.Yes ? Times.RepeatsAfter : 0), expectedPower, actualPower, struck == Flag.Yes, line), conditions);
        }
        else
        {
            LeftOut.Add(line, sentinel < 0 ? [] : block.Text(row[sentinel]));
        }

        return true;
    }

    private readonly struct Reader(PlainRows rows) : IPlainRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryRead(Block block, RowCells row, int line) => rows.TryRead(block, row, line);
    }
}
