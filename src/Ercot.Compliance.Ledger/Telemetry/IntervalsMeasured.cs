using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>
/// All of an Operating Day's five-minute intervals, in the place of any earlier ones. It is on the Resource's stream, so that a replay under
/// any rulebook needs no sample.
/// </summary>
/// <param name="Source">The first sample that changed the day.</param>
internal sealed record IntervalsMeasured(LocalDate Day, Source Source, int Count, byte[] Packed) : LedgerEvent
{
    /// <summary>Each interval's peak curtailment, which format 1 does not have. Null when none has one.</summary>
    public byte[]? PackedPeaks { get; init; }

    /// <summary>Of an IRR Group's day: the member whose each interval is.</summary>
    public byte[]? PackedMembers { get; init; }

    public static IntervalsMeasured Of(LocalDate day, Source source, List<ClockInterval> intervals) => new(
        day, source, intervals.DistinctBy(interval => interval.Start).Count(),
        Packing.Pack(writer => writer.WriteList(intervals, interval =>
        {
            writer.Write7BitEncodedInt((int)(interval.Start - day.Start()).TotalMinutes);
            Array.ForEach([interval.SetPointMw, interval.PowerMw, interval.BasePointMw, interval.HslMw, interval.LslMw], writer.WriteFigure);
            Array.ForEach([interval.BasePointAtSnapshot, interval.RegulationAwarded, interval.NotToExceed], writer.Write);
            writer.WriteList(interval.Statuses, writer.Write);
            writer.WriteList(interval.Frequencies, seen =>
            {
                writer.WriteFigure(seen.FrequencyHz);
                writer.Write7BitEncodedInt(seen.Weight);
            });
        })))
    {
        PackedPeaks = intervals.TrueForAll(interval => interval.PeakCurtailmentMw is null)
            ? null
            : Packing.Pack(writer => intervals.ForEach(interval => writer.WriteFigure(interval.PeakCurtailmentMw))),
        PackedMembers = intervals is [{ Member: not null }, ..] ? Packing.Pack(writer => intervals.ForEach(part => writer.Write(part.Member!))) : null,
    };

    public bool Holds(List<ClockInterval> intervals) =>
        Intervals() is var held && held.Count == intervals.Count && held.Zip(intervals).All(pair => pair.First.SameValuesAs(pair.Second));

    public List<ClockInterval> Intervals()
    {
        using var reader = Packing.Open(Packed);
        using var peaks = PackedPeaks is null ? null : Packing.Open(PackedPeaks);
        using var members = PackedMembers is null ? null : Packing.Open(PackedMembers);
        var start = Day.Start();
        return reader.ReadList(() =>
            new ClockInterval(start + Duration.FromMinutes(reader.Read7BitEncodedInt()), reader.ReadFigure()!.Value, reader.ReadFigure()!.Value)
            {
                Member = members?.ReadString(),
                BasePointMw = reader.ReadFigure(),
                HslMw = reader.ReadFigure(),
                LslMw = reader.ReadFigure(),
                PeakCurtailmentMw = peaks?.ReadFigure(),
                BasePointAtSnapshot = reader.ReadBoolean(),
                RegulationAwarded = reader.ReadBoolean(),
                NotToExceed = reader.ReadBoolean(),
                Statuses = reader.ReadList(reader.ReadString),
                Frequencies = reader.ReadList(() => new FrequencyCount(reader.ReadFigure()!.Value, reader.Read7BitEncodedInt())),
            });
    }
}
