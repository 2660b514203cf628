using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Records;

/// <summary>The scored hours of a period.</summary>
internal readonly record struct HourTally(int Hours, int AcceptableHours)
{
    /// <summary>For display, to two places; null with no scored hour.</summary>
    public decimal? Percent => Hours == 0 ? null : Say.Percent(AcceptableHours, Hours);

    /// <summary>Compared without dividing, so that 48 of 49 never rounds up to 98%.</summary>
    public bool Reaches(decimal percent) => AcceptableHours * 100m >= Hours * percent;

    public override string ToString() => Hours == 0
        ? "no hour was scored"
        : $"{AcceptableHours} of {Hours} {(Hours == 1 ? "hour was" : "hours were")} acceptable ({Say.Share(AcceptableHours, Hours)})";
}
