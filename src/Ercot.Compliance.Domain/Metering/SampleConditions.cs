using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>
/// A telemetry row's optional columns; the default has none. They are kept apart from the sample, so that scoring hours does not carry them.
/// A reader that has whole microwatts and microhertz sets those, and needs no decimal.
/// </summary>
internal readonly record struct SampleConditions
{
    private const int MicrohertzPerHz = 1_000_000;

    // Each has its top bit turned over, so that 0 is left for "unknown".
    private readonly long hsl;
    private readonly long lsl;
    private readonly long basePoint;

    public SampleConditions(
        decimal? frequencyHz, string? status, decimal? hslMw, decimal? lslMw, decimal? basePointMw, bool? regulationAwarded = null,
        bool? notToExceed = null)
    {
        (FrequencyHz, Status, HslMw, LslMw, BasePointMw) = (frequencyHz, status, hslMw, lslMw, basePointMw);
        (RegulationAwarded, NotToExceed) = (regulationAwarded, notToExceed);
    }

    /// <summary>0 when it is unknown.</summary>
    public int FrequencyMicrohertz { get; init; }

    public string? Status { get; init; }

    public long? HslMicrowatts { get => Known(hsl); init => hsl = Kept(value); }

    public long? LslMicrowatts { get => Known(lsl); init => lsl = Kept(value); }

    public long? BasePointMicrowatts { get => Known(basePoint); init => basePoint = Kept(value); }

    public bool? RegulationAwarded { get; init; }

    /// <summary>Wind or solar was instructed not to exceed its Base Point.</summary>
    public bool? NotToExceed { get; init; }

    public decimal? FrequencyHz
    {
        get => FrequencyMicrohertz == 0 ? null : ToHz(FrequencyMicrohertz);
        init => FrequencyMicrohertz = (int)Math.Round((value ?? 0) * MicrohertzPerHz);
    }

    public decimal? HslMw { get => Mw(hsl); init => hsl = Kept(value); }

    public decimal? LslMw { get => Mw(lsl); init => lsl = Kept(value); }

    public decimal? BasePointMw { get => Mw(basePoint); init => basePoint = Kept(value); }

    public bool IsEmpty =>
        (hsl | lsl | basePoint) == 0 && FrequencyMicrohertz == 0 && Status is null && RegulationAwarded is null && NotToExceed is null;

    public static decimal ToHz(int microhertz) => (decimal)microhertz / MicrohertzPerHz;

    /// <summary>What two recordings of a sample say together; null when they give one column different values.</summary>
    public SampleConditions? With(SampleConditions other) => FilledFrom(other) is var both && both == other.FilledFrom(this) ? both : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SameButForFrequency(in SampleConditions other) => hsl == other.hsl && lsl == other.lsl && basePoint == other.basePoint
        && (ReferenceEquals(Status, other.Status) || Status == other.Status) && RegulationAwarded == other.RegulationAwarded
        && NotToExceed == other.NotToExceed;

    public bool Equals(SampleConditions other) => FrequencyMicrohertz == other.FrequencyMicrohertz && SameButForFrequency(other);

    public override int GetHashCode() => HashCode.Combine(hsl, lsl, basePoint, FrequencyMicrohertz, Status, RegulationAwarded, NotToExceed);

    public override string ToString() => string.Join(", ", new[]
    {
        FrequencyHz is { } hz ? $"{Say.Number(hz)} Hz" : null,
        Status,
        HslMw is { } high ? $"HSL {Say.Mw(high)}" : null,
        LslMw is { } low ? $"LSL {Say.Mw(low)}" : null,
        BasePointMw is { } point ? $"Base Point {Say.Mw(point)}" : null,
        RegulationAwarded is { } awarded ? $"{(awarded ? "a" : "no")} Regulation award" : null,
        NotToExceed is { } held ? $"{(held ? "an" : "no")} instruction not to exceed" : null,
    }.OfType<string>());

    private static long? Known(long kept) => kept == 0 ? null : kept ^ long.MinValue;

    private static long Kept(long? microwatts) => microwatts is { } known ? known ^ long.MinValue : 0;

    private static long Kept(decimal? mw) => mw is { } known ? Kept(Sample.ToMicrowatts(known)) : 0;

    private static decimal? Mw(long kept) => Known(kept) is { } microwatts ? Sample.ToMw(microwatts) : null;

    private SampleConditions FilledFrom(SampleConditions other) => new()
    {
        FrequencyMicrohertz = FrequencyMicrohertz == 0 ? other.FrequencyMicrohertz : FrequencyMicrohertz,
        Status = Status ?? other.Status,
        HslMicrowatts = HslMicrowatts ?? other.HslMicrowatts,
        LslMicrowatts = LslMicrowatts ?? other.LslMicrowatts,
        BasePointMicrowatts = BasePointMicrowatts ?? other.BasePointMicrowatts,
        RegulationAwarded = RegulationAwarded ?? other.RegulationAwarded,
        NotToExceed = NotToExceed ?? other.NotToExceed,
    };
}
