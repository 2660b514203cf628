using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Reserves;
using Ercot.Compliance.Domain.Responses;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.QualificationTests;

/// <summary>Judges a qualification test from its readings: 8.1.2.2.3(8) and 8.1.2.2.4(6).</summary>
internal static class TestReadings
{
    public static Step Step(Resource resource, TestReading reading)
    {
        var rulebook = resource.Rulebook;
        if (LoadResponses.Cover(resource, reading.Service) && rulebook.IsInForce(reading.At))
        {
            var response = OutsideWindow(resource, reading) is { } noTest ? new(noTest) : LoadResponses.Measure(rulebook, reading);
            var cited = reading.Service == Service.Nonspin ? Clause.NonspinTest : Clause.LoadTest;
            return Tests.Step(new(reading, reading.Unannounced, response.Measured, cited) { Strike = response.Strike });
        }

        var measured = rulebook.Applies(Rule.Snapshots) && rulebook.IsInForce(reading.At)
            ? Measure(resource, reading)
            : NotJudged(resource, reading.At, Grounds.Of(reading));
        return Tests.Step(new(reading, reading.Unannounced, measured, reading.Service switch
        {
            Service.Rrs => Clause.RrsTest,
            Service.Ecrs => Clause.EcrsTest,
            _ => Clause.NonspinTest,
        }));
    }

    public static Measurement NotJudged(Resource resource, Instant at, Grounds grounds) => new(
        at, Result.NotAssessed,
        $"Not assessed: {resource.Rulebook.Name} cannot judge this test from its readings. Record ERCOT's result as test-passed or test-failed.",
        grounds);

    public static Measurement Measure(Resource resource, TestReading reading)
    {
        if (reading.MissingFor(resource.Kind) is { } column)
        {
            return Measurement.Lacking(reading, column);
        }

        if (OutsideWindow(resource, reading) is { } noTest)
        {
            return noTest;
        }

        var (rulebook, day) = (resource.Rulebook, reading.At.Day());
        var criteria = (reading.IsLoadTest(resource.Kind) ? LoadCriteria(reading, rulebook, day) : OutputCriteria(reading, rulebook, day)).ToList();
        return new(
            reading.At, Measurement.PassIf(criteria.TrueForAll(criterion => criterion.Met)),
            string.Join(' ', criteria.Select(criterion => criterion.Figures)),
            Grounds.Of(reading).Using(criteria.SelectMany(criterion => criterion.Parameters).Prepend(rulebook.On(day, Setting.TestWindowHours))));
    }

    private static Measurement? OutsideWindow(Resource resource, TestReading reading)
    {
        var window = resource.Rulebook.On(reading.At.Day(), Setting.TestWindowHours);
        var lastReading = reading.At + Duration.FromMinutes(LastMinute(reading, resource.Kind));
        return reading.At >= reading.WindowStart && lastReading <= reading.WindowStart + Duration.FromHours(window.Whole()) ? null : new(
            reading.At, Result.NotAssessed,
            $"Not assessed: the test from {reading.At.Clock()} to {lastReading.Clock()} is not inside the agreed window of "
            + $"{window} hours from {reading.WindowStart.Clock()}.",
            Grounds.Of(reading).Using(window));
    }

    private static int LastMinute(TestReading reading, ResourceKind kind) =>
        reading.Service == Service.Nonspin ? 30 : reading.NoEnergyDeployed && !reading.IsLoadTest(kind) ? 0 : 10;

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

        if (rrs && reading.NoEnergyDeployed)
        {
            yield return new(true, "No energy was deployed, so the schedule alone decides.");
            yield break;
        }

        var tolerance = rulebook.On(day, Setting.TestToleranceMw);
        var (within, figures) = rrs
            ? Snapshots.Judge(tolerance, (5, reading.Minute5), (10, reading.Minute10))
            : Snapshots.Judge(tolerance, (30, reading.Minute30));
        yield return new(within, figures, tolerance);

        if (!rrs)
        {
            var online = reading.OnlineAtMinute30 == true;
            yield return new(online, online ? "It was on-line at minute 30." : "It was not on-line at minute 30, as it must be.");
        }
    }

    private sealed record Criterion(bool Met, string Figures, params ParameterUse[] Parameters);
}
