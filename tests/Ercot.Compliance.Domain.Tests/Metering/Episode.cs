using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Tests.Metering;

/// <summary>Instructions and telemetry as a test writes them, in minutes from noon.</summary>
internal static class Episode
{
    public static Instant Minute(int minute) => At("2026-03-10 12:00") + Duration.FromMinutes(minute);

    public static Deployment Instruction(Service service, int minute, decimal mw, int? recalled = null) =>
        new(Minute(minute), service) { InstructedMw = mw, RecalledAt = recalled is { } end ? Minute(end) : null };

    /// <summary>Adds the instructions, measured from a sample in every minute for which there is power.</summary>
    public static History Metered(
        this History history, Deployment[] instructions, Func<int, decimal?> powerMw, Func<int, SampleConditions>? conditions = null)
    {
        var resource = history.Resource;
        List<MeteredSample> samples =
        [
            .. from minute in Enumerable.Range(-10, 400)
               where powerMw(minute) is not null
               select Samples.At(Minute(minute), 0, 0, powerMw(minute)!.Value, conditions?.Invoke(minute)),
        ];
        FactList facts = [.. resource.Record.Facts, .. instructions];
        return instructions.Aggregate(history, (so, instruction) => so.With(DeploymentMeter.Measure(instruction, resource.Kind, samples, facts)));
    }

    /// <summary>The result of each deployment, in order, and the most strikes of one kind.</summary>
    public static (string Results, int Strikes) Outcome(this History history) => (
        string.Join(' ', history.Resource.Record.Facts.OfType<Deployment>()
            .Select(each => Deployments.Measure(history.Resource, each).Result.Name())),
        history.StatusOn("2026-03-10").Strikes.Select(strike => strike.Count).DefaultIfEmpty().Max());
}
