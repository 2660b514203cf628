using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>A sample with its optional columns, and the file that it came from.</summary>
internal readonly record struct MeteredSample(Sample Sample, SampleConditions Conditions, string File = "")
{
    // Fields, so that a loop over millions reads them in place.
    public readonly Sample Sample = Sample;
    public readonly SampleConditions Conditions = Conditions;

    public Instant At => Sample.At;

    public Source Source => new(File, Sample.Line);

    public OperatingHour Hour => new((int)(Sample.UnixMilliseconds / NodaConstants.MillisecondsPerHour));

    /// <summary>
    /// This row with the optional columns that only another of its instant has; null when the two contradict each other.
    /// Of two holds the shorter stands, since its export saw what ended it.
    /// </summary>
    public MeteredSample? Completing(in MeteredSample other)
    {
        if (!Sample.SameValuesAs(other.Sample) || (Conditions == other.Conditions ? Conditions : Conditions.With(other.Conditions)) is not { } both)
        {
            return null;
        }

        var (held, otherHeld) = (Sample.HeldMilliseconds, other.Sample.HeldMilliseconds);
        return new(Sample with { HeldMilliseconds = held == 0 || otherHeld == 0 ? held + otherHeld : Math.Min(held, otherHeld) }, both, File);
    }

    public override string ToString() => $"[{At.Iso()}: expected {Say.Mw(Sample.ExpectedMw)}, actual {Say.Mw(Sample.ActualMw)}"
        + $"{(Sample.Regulating ? "" : ", not regulating")}{(Conditions.IsEmpty ? "" : $", {Conditions}")}]";
}
