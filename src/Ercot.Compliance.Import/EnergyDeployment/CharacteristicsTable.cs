using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.EnergyDeployment;

internal sealed class CharacteristicsTable()
    : FactTable<Characteristics>("characteristics", Resource, From, Plant, Droop, Deadband, Hsl, Lsl, RepeatedHour)
{
    private static readonly Column From = At with { Description = "The date or time from which the row holds." };
    private static readonly Column Plant =
        new("plant_type", "It sets the criterion and the usual governor settings.") { Required = true, Choices = [.. Names.All<PlantType>()] };

    private static readonly Column Droop = Column.Number("droop_percent", "The governor's droop, such as 5.");
    private static readonly Column Deadband = Column.Number("deadband_hz", "The governor's deadband, such as 0.017.");
    private static readonly Column Hsl = ConditionColumns.Hsl with { Description = "The frequency-responsive HSL, in place of the telemetered one." };
    private static readonly Column Lsl = ConditionColumns.Lsl with { Description = "The same for the LSL of storage." };

    public override RowGuide Guide => new(
        "characteristics", "A Resource's plant type and governor settings.",
        "resource=UNIT_7 at=2026-01-01 plant_type=combined-cycle deadband_hz=0.017");

    protected override Characteristics Read(Row row, RowTimes times) => new(times.Time(From) ?? default, row.Choice<PlantType>(Plant) ?? default)
    {
        DroopPercent = row.Number(Droop) is var droop && droop is < 1 or > 100
            ? row.Refused<decimal?>(Droop, "Expected a percentage from 1 to 100: a droop of 0.05 is 5.")
            : droop,
        DeadbandHz = row.Number(Deadband) is var deadband && deadband is < 0 or > 0.5m
            ? row.Refused<decimal?>(Deadband, "Expected from 0 to 0.5 Hz: 17 mHz is 0.017.")
            : deadband,
        HslMw = row.Mw(Hsl),
        LslMw = row.Mw(Lsl),
    };

    protected override Cell[] Identity(Characteristics fact) => [new(From, fact.At)];

    protected override Cell[] Values(Characteristics fact) =>
    [
        new(Plant, fact.Plant), new(Droop, fact.DroopPercent), new(Deadband, fact.DeadbandHz), new(Hsl, fact.HslMw),
        new(Lsl, fact.LslMw),
    ];
}
