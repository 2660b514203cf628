using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Regulation;

/// <summary>What Regulation weeks and months have in common.</summary>
internal static class RegulationPeriods
{
    /// <summary>A period counts toward a disqualification only if its first scored hour is not before the test that cleared the strikes.</summary>
    public static bool Counts(Standing standing, Interval period) =>
        standing.Resource.Hours.Scored.In(period).Take(1).Any(hour => hour.Start >= standing.StrikesCountFrom);

    /// <summary>The period's hours, the deviations that took some out, and each tolerance in force during it.</summary>
    public static Grounds GroundsOf(Resource resource, Interval period)
    {
        var deviations = resource.Record.Facts.ButDeployments
            .Where(fact => fact.InstructedDeviation() is { } deviation && deviation.Start < period.End && deviation.End > period.Start);
        var tolerances = resource.Rulebook[Setting.RegulationHourToleranceMw].Changes
            .Select(change => change.From)
            .Where(day => period.Contains(day.Start()))
            .Prepend(period.Start.Day())
            .Select(day => resource.Rulebook.On(day, Setting.RegulationHourToleranceMw));
        return Grounds.Of(period).And(Grounds.Of(deviations)).Using(tolerances);
    }
}
