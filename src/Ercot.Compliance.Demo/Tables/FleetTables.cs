using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Demo.Tables;

/// <summary>The fleet's facts in the layouts that the import reads.</summary>
internal static class FleetTables
{
    public static IReadOnlyList<DemoFile> Write(IReadOnlyList<Plant> plants) =>
    [
        Table.Of(
            "resources.csv", plants.Select(plant => plant.Registration()),
            ("resource", row => row.Name), ("qse", row => row.Qse), ("kind", row => row.Kind.Name()), ("registered_on", row => row.RegisteredOn)),
        Facts<ResourceEvent>(
            "events.csv", plants, ("event", fact => fact.Event.Name()), ("service", fact => fact.Service?.Name()), ("days", fact => fact.Days),
            ("qse", fact => fact.Qse),
            ("capability_demonstrated", fact => fact.Event != EventName.QseChanged ? null : fact.CapabilityDemonstrated ? "Y" : "N"),
            ("unannounced", fact => fact.Unannounced), ("until", fact => fact.Until), ("note", fact => fact.Note)),
        Facts<Deployment>(
            "deployments.csv", plants,
            [
                ("service", fact => fact.Service.Name()),
                .. Minute<Deployment>(5, fact => fact.Minute5), ("reversed_5", fact => fact.Minute5?.Reversed),
                .. Minute<Deployment>(10, fact => fact.Minute10), ("reversed_10", fact => fact.Minute10?.Reversed),
                .. Minute<Deployment>(30, fact => fact.Minute30),
                ("instructed_mw", fact => fact.InstructedMw), ("baseline_mw", fact => fact.BaselineMw), ("load_mw", fact => fact.LoadMw),
                ("schedule_update_seconds", fact => fact.ScheduleUpdateSeconds), ("retest", fact => fact.Retest),
            ]),
        Facts<Recall>(
            "recalls.csv", plants, ("service", fact => fact.Service.Name()), ("base_point_mw", fact => fact.BasePointMw),
            ("start_mw", fact => fact.StartMw), ("normal_ramp_mw_per_minute", fact => fact.NormalRampMwPerMinute),
            ("returned_mw", fact => fact.ReturnedMw), ("obligation_mw", fact => fact.ObligationMw), ("replaced", fact => fact.Replaced)),
        Facts<TestReading>(
            "test-readings.csv", plants,
            [
                ("service", fact => fact.Service.Name()), ("window_start", fact => fact.WindowStart),
                ("schedule_update_seconds", fact => fact.ScheduleUpdateSeconds), ("no_energy_deployed", fact => fact.NoEnergyDeployed),
                .. Minute<TestReading>(5, fact => fact.Minute5), .. Minute<TestReading>(10, fact => fact.Minute10),
                .. Minute<TestReading>(30, fact => fact.Minute30), ("online_30", fact => fact.OnlineAtMinute30),
                ("instructed_mw", fact => fact.InstructedMw), ("load_before_mw", fact => fact.LoadBeforeMw),
                ("load_after_mw", fact => fact.LoadAfterMw), ("unannounced", fact => fact.Unannounced),
            ]),
        Table.Of(
            "regulation-hours.csv", plants.SelectMany(plant => plant.Hours.Select(score => (plant.Name, score.Hour, score.DifferenceMw))),
            ("resource", row => row.Name), ("operating_day", row => row.Hour.OperatingDay), ("hour_ending", row => row.Hour.HourEnding),
            ("repeated_hour", row => row.Hour.Repeated ? "Y" : "N"), ("difference_mw", row => row.DifferenceMw)),
        Table.Of(
            "telemetry.csv", plants.SelectMany(plant => plant.Samples.Select(sample => (plant.Name, Sample: sample))),
            ("resource", row => row.Name), ("timestamp", row => row.Sample.At), ("expected_mw", row => row.Sample.ExpectedMw),
            ("actual_mw", row => row.Sample.ActualMw), ("regulating", row => row.Sample.Regulating)),
        .. CapacityTables.Write(plants),
        ContactsTable.Write([.. plants.Select(plant => (plant.Name, plant.Registration().Qse))]),
    ];

    public static DemoFile Facts<T>(string name, IReadOnlyList<Plant> plants, params (string Name, Func<T, object?> Cell)[] columns)
        where T : Fact =>
        Table.Of<(string Resource, T Fact)>(
            name, plants.SelectMany(plant => plant.Facts.OfType<T>().OrderBy(fact => fact.When()).Select(fact => (plant.Name, fact))),
            [
                ("resource", row => row.Resource), ("at", row => row.Fact.When()),
                .. columns.Select(column => (column.Name, (Func<(string, T Fact), object?>)(row => column.Cell(row.Fact)))),
            ]);

    private static (string, Func<T, object?>)[] Minute<T>(int minute, Func<T, Snapshot?> snapshot) =>
        [($"expected_mw_{minute}", fact => snapshot(fact)?.ExpectedMw), ($"actual_mw_{minute}", fact => snapshot(fact)?.ActualMw)];
}
