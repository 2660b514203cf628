using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Reserves;

/// <summary>The draft's criteria for an RRS or Non-Spin qualification test: 8.1.2.2.3(8) and 8.1.2.2.4(6).</summary>
internal static class SnapshotTests
{
    /// <summary>The readings must be complete.</summary>
    public static Measurement Measure(Resource resource, TestReading reading)
    {
        var (rulebook, day) = (resource.Rulebook, reading.At.Day());
        var criteria = (reading.IsLoadTest(resource.Kind) ? LoadCriteria(reading, rulebook, day) : OutputCriteria(reading, rulebook, day)).ToList();
        return new(
            reading.At, Measurement.PassIf(criteria.TrueForAll(criterion => criterion.Met)),
            string.Join(' ', criteria.Select(criterion => criterion.Figures)),
            Grounds.Of(reading).Using(criteria.SelectMany(criterion => criterion.Parameters).Prepend(rulebook.On(day, Setting.TestWindowHours))));
    }

    private static IEnumerable<Criterion> LoadCriteria(TestReading reading, Rulebook rulebook, LocalDate day)
    {
        var (low, high) = (rulebook.On(day, Setting.TestLoadLowPercent), rulebook.On(day, Setting.TestLoadHighPercent));
        var (instructed, before, after) = (reading.InstructedMw!.Value, reading.LoadBeforeMw!.Value, reading.LoadAfterMw!.Value);
        var (response, band) = (before - after, new ResponseBand(low, instructed, high, instructed));
        yield return new(
            band.Holds(response),
            $"Load went from {Say.Mw(before)} to {Say.Mw(after)}, a response of {Say.Mw(response)} to the {Say.Mw(instructed)} "
            + $"instructed; {Say.Number(band.LeastMw)} to {Say.Mw(band.MostMw)} ({low}% to {high}%) is required.",
            low, high);
    }

    private static IEnumerable<Criterion> OutputCriteria(TestReading reading, Rulebook rulebook, LocalDate day)
    {
        var rrs = reading.Service == Service.Rrs;
        var limit = rulebook.On(day, rrs ? Setting.TestRrsScheduleSeconds : Setting.TestNonspinScheduleMinutes);
        var seconds = reading.ScheduleUpdateSeconds!.Value;
        yield return new(
            seconds <= limit.Value * (rrs ? 1 : 60),
            $"The schedule was updated after {Say.Number(seconds)} seconds; the limit is {limit} {(rrs ? "seconds" : "minutes")}.", limit);

        if (reading.MovedOnlyTheSchedule())
        {
            yield return new(true, "No energy was deployed, so the schedule alone decides.");
            yield break;
        }

        var tolerance = rulebook.On(day, Setting.TestToleranceMw);
        var (within, figures) = Snapshots.Judge(tolerance, reading.Snapshots());
        yield return new(within, figures, tolerance);

        if (reading.Service.Reserve().StartsOffline)
        {
            var online = reading.OnlineAtMinute30 == true;
            yield return new(online, online ? "It was on-line at minute 30." : "It was not on-line at minute 30, as it must be.");
        }
    }

    private sealed record Criterion(bool Met, string Figures, params ParameterUse[] Parameters);
}
