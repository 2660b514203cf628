using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using static Ercot.Compliance.Demo.Tables.FleetTables;

namespace Ercot.Compliance.Demo.Tables;

internal static class CapacityTables
{
    public static DemoFile[] Write(IReadOnlyList<Plant> plants) =>
    [
        Table.Of(
            "capacity-profiles.csv", plants.SelectMany(plant => plant.Facts.OfType<Profile>(), (plant, profile) => (plant.Name, Fact: profile)),
            ("resource", row => row.Name), ("effective_on", row => row.Fact.At.Day()), ("capacity_mw", row => row.Fact.CapacityMw),
            ("fuel", row => row.Fact.Fuel?.Name()), ("under_frequency_relay", row => row.Fact.UnderFrequencyRelay)),
        Facts<RampRate>("ramp-rates.csv", plants, ("from_mw", fact => fact.FromMw), ("mw_per_minute", fact => fact.MwPerMinute)),
        Facts<CapacityTest>(
            "capacity-tests.csv", plants, ("until", fact => fact.Until), ("hsl_mw", fact => fact.HslMw), ("lsl_mw", fact => fact.LslMw),
            ("retest", fact => fact.Retest), ("services_released", fact => fact.ServicesReleased), ("ontest", fact => fact.Ontest)),
        Table.Of(
            "capacity-output.csv",
            from plant in plants
            from output in plant.Facts.OfType<TestOutput>()
            from sample in output.Samples
            select (plant.Name, output.At, Sample: sample),
            ("resource", row => row.Name), ("test_at", row => row.At), ("timestamp", row => row.At + Duration.FromSeconds((long)row.Sample.Second)),
            ("net_mw", row => row.Sample.NetMw)),
        Facts<Filing>(
            "capacity-filings.csv", plants, ("filing", fact => fact.Kind.Name()), ("season", fact => fact.Season?.Name()),
            ("hsl_mw", fact => fact.HslMw)),
        Facts<RetestRequest>(
            "capacity-requests.csv", plants, ("event", _ => EventName.RetestRequested.Name()), ("service", _ => RetestRequest.ServiceName),
            ("note", fact => fact.Note)),
    ];
}
