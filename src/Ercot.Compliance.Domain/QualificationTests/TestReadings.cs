using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Draft.Reserves;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.RegulationTests;
using Ercot.Compliance.Domain.InForce.Responses;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.QualificationTests;

/// <summary>Gives the readings or legs of a qualification test to the rule that the rulebook has for them.</summary>
internal static class TestReadings
{
    public static RuleDefinition OfReserves { get; } = new(SwitchedOnBy: null, Services.Reserves)
    {
        Takes = [Take.Each<TestReading>(reading => reading.Service, (resource, reading) => Tests.Step(Judge(resource, reading)))],
    };

    public static RuleDefinition OfRegulation { get; } = new(SwitchedOnBy: null, Service.Regulation)
    {
        Reads = [typeof(RegulationLeg)],
        Closings = (resource, _) =>
            from leg in resource.Record.Facts.OfType<RegulationLeg>()
            orderby leg.At
            group leg by leg.TestStart into legs
            select Tests.Step(Judge(resource, [.. legs])),
    };

    private static Test Judge(Resource resource, TestReading reading)
    {
        var (rulebook, reserve) = (resource.Rulebook, reading.Service.Reserve());
        if (LoadResponses.Cover(resource, reading.Service) && rulebook.IsInForce(reading.At))
        {
            // 8.1.1.1(8): the time of an unannounced test is known only to ERCOT, so no window was agreed.
            var noTest = reading.Unannounced ? null : OutsideWindow(resource, reading);
            var response = noTest is null ? LoadResponses.Measure(rulebook, reading) : new(noTest);
            return new(reading, reading.Unannounced, response.Measured, reserve.LoadTest) { Strike = response.Strike };
        }

        var measured = !rulebook.Applies(Rule.Snapshots) || !rulebook.IsInForce(reading.At) ? NotJudged(resource, reading.At, Grounds.Of(reading))
            : reading.MissingFor(resource.Kind) is { } column ? Measurement.Lacking(reading, column)
            : OutsideWindow(resource, reading) ?? SnapshotTests.Measure(resource, reading);
        return new(reading, reading.Unannounced, measured, reserve.Test);
    }

    private static Test Judge(Resource resource, List<RegulationLeg> legs)
    {
        var (at, applies) = (legs[0].At, resource.Rulebook.Applies(Rule.RegulationTest));
        var measured = applies && resource.Rulebook.IsInForce(at) && DeploymentError.NameFor(resource.Kind) is { } metric
            ? RegulationLegs.Measure(resource, legs, metric)
            : NotJudged(resource, at, Grounds.Of(legs));
        return new(legs[0], Unannounced: false, measured, applies ? Clause.RegulationTest : Clause.Term);
    }

    private static Measurement NotJudged(Resource resource, Instant at, Grounds grounds) => new(
        at, Result.NotAssessed,
        $"Not assessed: {resource.Rulebook.Name} cannot judge this test from its readings. Record ERCOT's result as test-passed or test-failed.",
        grounds);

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
        reading.MovedOnlyTheSchedule() && !reading.IsLoadTest(kind) ? 0 : reading.Service.Reserve().Minutes;
}
