using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>How the screening estimate treats a run, after the exclusions of 8.1.1.4.1.</summary>
internal enum RunUse : byte
{
    Scored,

    /// <summary>Wind or solar that SCED held back: only output above the Base Point counts against it.</summary>
    Curtailed,
    OnTest,
    LeftOut,
    NoBasePoint,
}

/// <summary>What the screening estimate needs of a run. A day holds some 400,000, hence the whole numbers.</summary>
/// <param name="RoomAboveKw">How far Regulation could rightly have taken it above its Base Point.</param>
internal readonly record struct ScreenedRun(int Millisecond, uint Print, RunUse Use, int PowerKw, int BasePointKw, int RoomAboveKw, int RoomBelowKw)
{
    private const decimal CurtailedByMw = 2;

    public static Comparer<ScreenedRun> ByTime { get; } = Comparer<ScreenedRun>.Create((a, b) => a.Millisecond.CompareTo(b.Millisecond));

    public static ScreenedRun Of(ScedRow row, int millisecond, uint print)
    {
        var (up, down) = (Kilowatts.From(row.Carried.RegUp ?? 0), Kilowatts.From(row.Carried.RegDown ?? 0));
        return new(
            millisecond, print, UseOf(row), Kilowatts.From(row.PowerMw ?? 0), Kilowatts.From(row.BasePointMw ?? 0),
            row.IsLoad ? down : up, row.IsLoad ? up : down);
    }

    /// <summary>About half the size, by leaving out leading zeros. It is never stored.</summary>
    public static byte[] Pack(List<ScreenedRun> runs)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var last = 0;
        foreach (var run in runs)
        {
            writer.Write(run.Print);
            foreach (var number in (ReadOnlySpan<int>)[run.Millisecond - last, run.PowerKw, run.BasePointKw, run.RoomAboveKw, run.RoomBelowKw])
            {
                writer.Write7BitEncodedInt(number);
            }

            writer.Write((byte)run.Use);
            last = run.Millisecond;
        }

        return bytes.ToArray();
    }

    public static List<ScreenedRun> Unpack(byte[] packed)
    {
        using var reader = new BinaryReader(new MemoryStream(packed));
        List<ScreenedRun> runs = [];
        for (var last = 0; reader.BaseStream.Position < packed.Length; last = runs[^1].Millisecond)
        {
            runs.Add(new(
                Print: reader.ReadUInt32(), Millisecond: last + Next(), PowerKw: Next(), BasePointKw: Next(), RoomAboveKw: Next(),
                RoomBelowKw: Next(), Use: (RunUse)reader.ReadByte()));
        }

        return runs;

        int Next() => reader.Read7BitEncodedInt();
    }

    private static RunUse UseOf(ScedRow row) => row switch
    {
        { BasePointMw: null } => RunUse.NoBasePoint,
        { Status: Statuses.OnTest } => RunUse.OnTest,
        { PowerMw: null } or { Status: null or Statuses.Startup } => RunUse.LeftOut,
        _ when Statuses.IsOffLine(row.Status) => RunUse.LeftOut,
        { Kind: ResourceKind.Generation } when Kilowatts.Rounded(row.LslMw - row.BasePointMw) > 0 => RunUse.LeftOut,
        { Intermittent: true } => Kilowatts.Rounded(row.HslMw - row.BasePointMw) >= CurtailedByMw ? RunUse.Curtailed : RunUse.LeftOut,
        _ => RunUse.Scored,
    };
}
