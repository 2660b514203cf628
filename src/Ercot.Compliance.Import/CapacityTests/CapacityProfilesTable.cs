using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

internal sealed class CapacityProfilesTable() : FactTable<Profile>("capacity-profiles", Resource, Since, Capacity, FuelUsed, Condenser, Relay, Joint)
{
    private static readonly Column Since = new("effective_on", "The day from which the row holds.") { Required = true };
    private static readonly Column Capacity = Column.Number("capacity_mw", "A generator's capacity.");
    private static readonly Column FuelUsed = new("fuel", "A generator's fuel; gas and coal are other.") { Choices = [.. Names.All<Fuel>()] };
    private static readonly Column Condenser = Column.Flag("synchronous_condenser", "It gives RRS as a synchronous condenser.");
    private static readonly Column Relay = Column.Flag("under_frequency_relay", "A load that gives RRS by a high-set under-frequency relay.");
    private static readonly Column Joint = new("joint_unit", "The jointly owned unit of which it is a share.");

    public override RowGuide Guide => new(
        "capacity-profile", "What capacity testing needs to know of a Resource.",
        "resource=UNIT_7 effective_on=2024-01-01 capacity_mw=400 fuel=other");

    public override IReadOnlyList<Column> Marks => [Capacity, Relay];

    protected override Profile Read(Row row, RowTimes times) => new Profile(times.Day(Since)?.Date.Start() ?? default)
    {
        CapacityMw = row.NotNegative(Capacity),
        Fuel = row.Choice<Fuel>(FuelUsed),
        SynchronousCondenser = row.Flag(Condenser) == true,
        UnderFrequencyRelay = row.Flag(Relay) == true,
        JointUnit = row.Identifier(Joint),
    };

    protected override Cell[] Identity(Profile fact) => [new(Since, fact.At.Day())];

    protected override Cell[] Values(Profile fact) =>
    [
        new(Capacity, fact.CapacityMw), new(FuelUsed, fact.Fuel), new(Condenser, fact.SynchronousCondenser),
        new(Relay, fact.UnderFrequencyRelay), new(Joint, fact.JointUnit),
    ];
}
