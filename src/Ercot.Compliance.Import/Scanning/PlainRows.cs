using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Scanning;

/// <summary>Turns the blocks of one part of a file into samples, with no allocation for a row. Lines count from the part's start.</summary>
internal sealed class PlainRows(PlainLayout layout, Func<string, SampleSink> sinkFor, LeftOut leftOut, bool withConditions) : IPlainPart
{
    private readonly int resource = layout.Header[CommonColumns.Resource];
    private readonly int timestamp = layout.Header[TelemetryTable.Timestamp];
    private readonly int expected = layout.Header[TelemetryTable.Expected];
    private readonly int actual = layout.Header[TelemetryTable.Actual];
    private readonly int regulating = layout.Header[TelemetryTable.Regulating];
    private readonly int quality = layout.Header[TelemetryTable.Quality];
    private readonly int status = TelemetryTable.StatusMayBeQuality(layout.Header) ? layout.Header[ConditionColumns.Status] : -1;
    private readonly int repeatedHour = layout.Header[CommonColumns.RepeatedHour];
    private readonly SampleConditions none = new(null, null, null, null, null);
    private readonly PlainPower power = new(layout.DecimalMark);
    private readonly PlainConditions? conditions = withConditions && ConditionColumns.All.Any(layout.Header.Has) ? new(layout, leftOut) : null;

    public PlainNames Names { get; } = new(sinkFor);

    public PlainTimes Times { get; } = new(layout);

    public long Lines { get; set; }

    public long Rows { get; private set; }

    public LeftOut LeftOut => leftOut;

    /// <summary>A bit for each <see cref="Verdict"/> seen.</summary>
    public int Verdicts { get; private set; }

    public bool TryRead(Block block) => PlainLines.TryRead(block, layout, this, new Reader(this));

    private PlainFlag ReadQuality(Block block, Cell cell)
    {
        var verdict = Qualities.Read(block.Text(cell), null);
        Verdicts |= verdict.Bit();
        return verdict == Verdict.Unknown ? PlainFlag.Unknown : verdict.IsGood() ? PlainFlag.Yes : PlainFlag.Bad;
    }

    // Nearly all of ERCOT's statuses start with ON, OFF or OUT, and need no second look.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsVerdict(Block block, Cell cell) =>
        (block.Bytes[cell.Start] != 'O' || block.Bytes[cell.Start + 1] is (byte)'K' or (byte)'k') && Qualities.SaysGood(block.Text(cell));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryRead(Block block, RowCells row, int line)
    {
        var sink = Names.Find(block, row[resource], line);
        var repeated = repeatedHour < 0 ? PlainFlag.Empty : PlainFlags.Read(block, row[repeatedHour]);
        var time = Times.Read(block, row[timestamp], line);
        if (Times.RepeatsAfter != 0 ? repeated > PlainFlag.Yes : repeated is not (PlainFlag.No or PlainFlag.Empty))
        {
            return false;
        }

        var expectedPower = power.Read(block, row[expected]);
        var actualPower = power.Read(block, row[actual]);
        var struck = regulating < 0 ? PlainFlag.Yes : PlainFlags.Read(block, row[regulating]);
        var good = quality >= 0 ? ReadQuality(block, row[quality]) : status >= 0 && IsVerdict(block, row[status]) ? PlainFlag.Unknown : PlainFlag.Yes;
        var least = Math.Min(expectedPower, actualPower);
        if (sink is null || time == PlainTimes.Unknown || least == PlainPower.Unknown || struck == PlainFlag.Unknown || good == PlainFlag.Unknown)
        {
            return false;
        }

        Rows++;
        if (least == PlainPower.Bad || Sentinels.Has(expectedPower) || Sentinels.Has(actualPower) || struck > PlainFlag.Yes || good != PlainFlag.Yes)
        {
            LeaveOut(block, row, line, expectedPower, actualPower);
            return true;
        }

        var sample =
            new Sample(time + (repeated == PlainFlag.Yes ? Times.RepeatsAfter : 0), expectedPower, actualPower, struck == PlainFlag.Yes, line);
        if (conditions is not null)
        {
            return conditions.TryAdd(sink, sample, block, row);
        }

        sink.Add(sample, none);
        return true;
    }

    // Kept out of the loop over rows, which is slower for all that is compiled into it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void LeaveOut(Block block, RowCells row, int line, long expectedPower, long actualPower) => LeftOut.Add(
        line, Sentinels.Has(expectedPower) ? block.Text(row[expected]) : Sentinels.Has(actualPower) ? block.Text(row[actual]) : []);

    private readonly struct Reader(PlainRows rows) : IPlainRow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryRead(Block block, RowCells row, int line) => rows.TryRead(block, row, line);
    }
}
