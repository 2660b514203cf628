using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

internal sealed class RampRatesTable() : FactTable("ramp-rates", Resource, Since, From, Rate, RepeatedHour)
{
    private const decimal Slowest = 0.001m;

    private static readonly Column Since = At with { Description = "When the curve takes effect. Rows with one time make one curve." };
    private static readonly Column From = Column.Number("from_mw", "The output at which this rate begins.") with { Required = true };
    private static readonly Column Rate = Column.Number("mw_per_minute", "The rate up to the next step.") with { Required = true };

    protected override Fact Read(Row row, RowTimes times)
    {
        var rate = row.NotNegative(Rate);
        if (rate < Slowest)
        {
            row.Refuse(Rate, $"Expected at least {Slowest}.");
        }

        return new RampRate(times.Time(Since) ?? default, row.NotNegative(From) ?? default, rate ?? default);
    }
}
