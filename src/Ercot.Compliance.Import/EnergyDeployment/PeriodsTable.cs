using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.EnergyDeployment;

internal sealed class PeriodsTable() : FactTable<OperatingPeriod>("periods", Resource, Kind, At, End, Frequency, RepeatedHour)
{
    private static readonly Column Kind =
        new("period", "What the period was. With the resource *, it is for all.") { Required = true, Choices = [.. Names.All<PeriodKind>()] };
    private static readonly Column End = Until with { Description = "Its end; none for forced-outage." };
    private static readonly Column Frequency =
        ConditionColumns.Frequency with { Description = "For forced-outage: the frequency furthest from 60 Hz." };

    public override RowGuide Guide => new(
        "period", "An Energy Emergency Alert, or a time whose intervals are not scored.",
        "resource=UNIT_7 period=eea at=2026-08-06T18:00 until=2026-08-06T20:00");

    protected override OperatingPeriod Read(Row row, RowTimes times)
    {
        var (at, kind, until) = (times.Time(At), row.Choice<PeriodKind>(Kind), times.Time(End, flagged: false));
        if (until <= at)
        {
            row.Refuse(End, "Expected a time after at.");
        }

        var frequency = ConditionColumns.FrequencyHz(row, Frequency);
        var (needed, unused) = kind == PeriodKind.ForcedOutage ? (Frequency, End) : (End, Frequency);
        if (kind is { } known && !row.Has(needed))
        {
            row.Refuse(needed, $"Expected a value: {known.Name()} needs it.");
        }

        if (kind is { } named && row.Has(unused))
        {
            row.Refuse(unused, $"Expected nothing here: {named.Name()} does not use this column.");
        }

        var systemWide = row[Resource] is OperatingPeriod.EveryResource;
        if (systemWide && kind is not (null or PeriodKind.Eea or PeriodKind.ForcedOutage or PeriodKind.AbnormalOperations))
        {
            row.Refuse(Resource, "Expected a Resource's name: only eea, forced-outage and abnormal-operations can be for all.");
        }

        return new OperatingPeriod(at ?? default, kind ?? default, until) { FrequencyHz = frequency, SystemWide = systemWide };
    }

    protected override Cell[] Identity(OperatingPeriod fact) => [new(Kind, fact.Period), new(At, fact.At)];

    protected override Cell[] Values(OperatingPeriod fact) => [new(End, fact.Until), new(Frequency, fact.FrequencyHz)];
}
