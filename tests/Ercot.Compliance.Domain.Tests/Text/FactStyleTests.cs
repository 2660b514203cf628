using Ercot.Compliance.Domain.CapacityTests;

namespace Ercot.Compliance.Domain.Tests.Text;

public sealed class FactStyleTests
{
    private static readonly Instant Noon = At("2024-05-06 12:00");

    [Fact]
    public void People_get_words_and_units_where_a_file_has_columns()
    {
        Fact[] facts =
        [
            new Recall(Noon, Service.Rrs) { BasePointMw = 90, NormalRampMwPerMinute = 8.50m, Replaced = true },
            new Recall(Noon, Service.Nonspin),
            new Characteristics(Noon, PlantType.CombinedCycle) { DroopPercent = 5, DeadbandHz = 0.017m, HslMw = 400 },
            new TestReading(Noon, Service.Nonspin, Noon) { ScheduleUpdateSeconds = 5, OnlineAtMinute30 = false },
            new ResourceEvent(Noon, EventName.ProvisionalGranted, Service.Rrs) { Days = 30, Note = "see hsl_mw" },
            new ResourceEvent(Noon, EventName.QseChanged, null) { Qse = "Q_ONE", CapabilityDemonstrated = true },
            new CapacityTest(Noon, Noon, 400) { WatchOrEea = true, Ontest = true },
        ];

        Assert.Equal(
            [
                "RRS recall at 2024-05-06 12:00: Base Point 90 MW, normal ramp 8.5 MW a minute, replaced",
                "Non-Spin recall at 2024-05-06 12:00",
                "characteristics from 2024-05-06 12:00: plant type combined cycle, droop 5%, deadband 0.017 Hz, HSL 400 MW",
                "Non-Spin test readings at 2024-05-06 12:00: window from 2024-05-06 12:00, schedule update 5 s, on-line at minute 30 (no)",
                "RRS provisional granted at 2024-05-06 12:00: for 30 days, note \"see hsl_mw\"",
                "QSE changed at 2024-05-06 12:00: QSE Q_ONE, capability demonstrated",
                "capacity test at 2024-05-06 12:00: until 2024-05-06 12:00, HSL 400 MW, watch or EEA, ONTEST (yes)",
            ],
            facts.Select(fact => fact.InWords()));
        Assert.Equal("RRS recall at 2024-05-06 12:00: base_point_mw 90, normal_ramp_mw_per_minute 8.5, replaced", facts[0].Describe());
    }
}
