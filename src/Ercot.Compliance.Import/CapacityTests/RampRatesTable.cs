using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

internal sealed class RampRatesTable() : FactTable<RampRate>("ramp-rates", Resource, Since, From, Rate, RepeatedHour)
{
    private const decimal Slowest = 0.001m;

    private static readonly Column Since = At with { Description = "When the curve takes effect. Rows with one time make one curve." };
    private static readonly Column From = Column.Number("from_mw", "The output at which this rate begins.") with { Required = true };
    private static readonly Column Rate = Column.Number("mw_per_minute", "The rate up to the next step.") with { Required = true };

    public override RowGuide Guide => new(
        "ramp-rate", "A step of a ramp-rate curve.",
        "resource=UNIT_7 at=2024-01-01 from_mw=100 mw_per_minute=2");

    protected override RampRate Read(Row row, RowTimes times)
    {
        var rate = row.NotNegative(Rate);
        if (rate < Slowest)
        {
            row.Refuse(Rate, $"Expected at least {Slowest}.");
        }

        return new RampRate(times.Time(Since) ?? default, row.NotNegative(From) ?? default, rate ?? default);
    }

    protected override Cell[] Identity(RampRate fact) => [new(Since, fact.At), new(From, fact.FromMw)];

    protected override Cell[] Values(RampRate fact) => [new(Rate, fact.MwPerMinute)];
}
