using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Tests.InForce.EnergyDeployment;

/// <summary>Five-minute intervals as a test writes them.</summary>
internal static class Intervals
{
    public const string Noon = "2026-03-10 12:00";

    public static ClockInterval One(decimal setPoint, decimal power) => new(At(Noon), setPoint, power);

    /// <summary>In a row from noon at a set point of 100 MW, the failing ones first.</summary>
    public static IEnumerable<ClockInterval> Run(int failing, int of, string from = Noon) =>
        Enumerable.Range(0, of).Select(index => new ClockInterval(At(from) + (ClockInterval.Length * index), 100, index < failing ? 150 : 100));

    public static History Plant(ResourceKind kind = ResourceKind.Generation) => History.Current(Service.Regulation, kind);

    public static History Is(this History history, PlantType plant) => history.With(new Characteristics(At("2026-01-01"), plant));

    public static History During(this History history, PeriodKind period, string from, string until) =>
        history.With(new OperatingPeriod(At(from), period, At(until)));

    public static List<IntervalScore> Score(this History history, params IEnumerable<ClockInterval> intervals) =>
        new IntervalScoring(history.Resource.Record, history.Resource.Rulebook).Score(At(Noon).Day(), intervals);

    public static Mark MarkOf(this History history, ClockInterval interval) => history.Score(interval).Single().Mark;

    /// <summary>A letter for each of so many intervals from noon: s if it is scored, a dash if it is left out.</summary>
    public static string Scored(this History history, int count) =>
        string.Concat(history.Score(Run(0, count)).Select(score => score.Mark == Mark.Passed ? 's' : '-'));

    public static EnergyMonth March(this History history) => EnergyMonths.Of(history.Resource, Month("2026-03"), Day("2026-04-01"))!;
}
