using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Regulation;

internal sealed class RegulationTestsTable()
    : FactTable<RegulationLeg>("regulation-tests", Resource, TestStart, LegStart, LegEnd, SetPoint, Power, Response, FullAmount, RepeatedHour)
{
    private static readonly Column TestStart = new("test_start", "The start of the test: the same in each of its legs.") { Required = true };
    private static readonly Column LegStart = At with { Description = "The start of the leg." };
    private static readonly Column LegEnd = Until with { Description = "The end of the leg.", Required = true };
    private static readonly Column SetPoint = Column.Number("set_point_mw", "The mean set point over the leg.") with { Required = true };
    private static readonly Column Power = Column.Number("actual_mw", "Mean output, or a load's consumption.") with { Required = true };
    private static readonly Column Response = Column.Number("frequency_response_mw", "The mean estimated frequency response; none when empty.");
    private static readonly Column FullAmount =
        new("full_amount", "On a leg that asks for the whole amount: its direction.") { Choices = [.. Names.All<RegulationDirection>()] };

    public override RowGuide Guide => new(
        "leg", "One leg of a Regulation qualification test.",
        "resource=UNIT_7 test_start=2026-06-03T10:00 at=2026-06-03T10:00",
        "until=2026-06-03T10:05 set_point_mw=120 actual_mw=118");

    protected override RegulationLeg Read(Row row, RowTimes times)
    {
        var (start, at, until) = (times.Time(TestStart, flagged: false), times.Time(LegStart), times.Time(LegEnd, flagged: false));
        if (at < start)
        {
            row.Refuse(LegStart, "Expected a time from test_start on.");
        }

        if (until <= at)
        {
            row.Refuse(LegEnd, "Expected a time after at.");
        }

        return new RegulationLeg(start ?? default, at ?? default, until ?? default, Math.Round(row.Mw(SetPoint) ?? 0, 12), row.Mw(Power) ?? 0)
        {
            FrequencyResponseMw = row.Mw(Response) ?? 0,
            FullAmount = row.Choice<RegulationDirection>(FullAmount),
        };
    }

    protected override Cell[] Identity(RegulationLeg fact) => [new(LegStart, fact.At)];

    protected override Cell[] Values(RegulationLeg fact) =>
    [
        new(TestStart, fact.TestStart), new(LegEnd, fact.Until), new(SetPoint, fact.SetPointMw), new(Power, fact.PowerMw),
        new(Response, fact.FrequencyResponseMw), new(FullAmount, fact.FullAmount),
    ];
}
