using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.RegulationTests;

/// <summary>Judges a Regulation qualification test from its legs: 8.1.1.2.1.1(4).</summary>
internal static class RegulationLegs
{
    /// <summary>The legs must be in order.</summary>
    public static Measurement Measure(Resource resource, List<RegulationLeg> legs, string metric)
    {
        var (rulebook, at, grounds) = (resource.Rulebook, legs[0].At, Grounds.Of(legs));
        var (whole, shortest, full) =
            (Read(Setting.RegulationTestMinutes), Read(Setting.RegulationLegMinutes), Read(Setting.RegulationFullLegMinutes));
        grounds = grounds.Using(whole, shortest, full);
        var directions = legs.Where(leg => leg.FullAmount is not null).GroupBy(leg => leg.FullAmount!.Value)
            .Select(direction => (direction.Key, Legs: direction.Where(leg => Lasts(leg.At, leg.Until, full)).ToList())).ToList();
        var lacking =
            at != legs[0].TestStart || legs.Zip(legs.Skip(1)).Any(pair => pair.First.Until != pair.Second.At)
                ? "legs that follow each other from its start"
            : !Lasts(at, legs[^1].Until, whole) ? $"{whole} minutes of legs, and has {Say.Number((decimal)(legs[^1].Until - at).TotalMinutes)}"
            : legs.Find(leg => !Lasts(leg.At, leg.Until, shortest)) is { } brief
                ? $"legs of {shortest} minutes or more, unlike that of {brief.At.Clock()}"
            : directions.Count == 0 || directions.Exists(direction => direction.Legs.Count == 0) ? $"a full_amount leg of {full} minutes"
            : null;
        if (lacking is not null)
        {
            return new(at, Result.NotAssessed, $"Not assessed: a Regulation test needs {lacking}.", grounds);
        }

        var storage = resource.Kind == ResourceKind.Storage;
        var fullLimit = Read(storage ? Setting.RegulationStorageLegPercent : Setting.RegulationFullLegPercent);
        var legLimit = Read(storage ? Setting.RegulationStorageLegPercent : Setting.RegulationLegPercent);

        // One full-amount leg in each direction must meet the tighter limit; a second attempt is a leg like any other.
        var best = directions.ConvertAll(direction => direction.Legs.MinBy(Size)!);
        var others = legs.Except(best).ToList();
        var undefined = legs.Find(leg => Error(leg) is { Percent: null, Mw: > 0 });
        var failed = best.Exists(leg => Exceeds(leg, fullLimit)) || others.Exists(leg => Exceeds(leg, legLimit));
        var figures = string.Concat(best.Select(leg =>
            $"On the full-amount Reg-{leg.FullAmount} leg {metric} was {Shown(leg)}; at most {fullLimit}% is allowed. "))
            + (others.Where(leg => Error(leg).Percent is not null).MaxBy(Size) is { } worst
                ? $"On the other {Say.Count(others.Count, "leg")} it was at most {Shown(worst)}, from {worst.At.Clock()}; "
                    + $"at most {legLimit}% is allowed."
                : "");
        grounds = grounds.Using(fullLimit, legLimit);
        return failed || undefined is null
            ? new(at, Measurement.PassIf(!failed), figures.TrimEnd(), grounds)
            : new(at, Result.NotAssessed,
                $"Not assessed: the leg of {undefined.At.Clock()} was {Say.Mw(Error(undefined).Mw)} off a set point of zero, "
                + $"which gives no percentage. {figures}".TrimEnd(),
                grounds);

        ParameterUse Read(Setting setting) => rulebook.On(at.Day(), setting);

        DeploymentError Error(RegulationLeg leg) => resource.Kind == ResourceKind.ControllableLoad
            ? DeploymentError.Of(resource.Kind, Math.Abs(leg.PowerMw), Math.Abs(leg.SetPointMw), leg.FrequencyResponseMw)
            : DeploymentError.Of(resource.Kind, leg.PowerMw, leg.SetPointMw, leg.FrequencyResponseMw);

        decimal Size(RegulationLeg leg) => Error(leg).Percent ?? 0;

        bool Exceeds(RegulationLeg leg, ParameterUse limit) => leg.SetPointMw != 0 && !Error(leg).IsAtMost(limit.Value);

        // Rounded up, so that an error just over a limit never reads as the limit.
        string Shown(RegulationLeg leg) => leg.SetPointMw == 0 ? Say.Mw(Error(leg).Mw) : $"{Say.Number(Math.Ceiling(Size(leg) * 100) / 100)}%";
    }

    private static bool Lasts(Instant from, Instant until, ParameterUse minutes) => until - from >= Duration.FromMinutes(minutes.Whole());
}
