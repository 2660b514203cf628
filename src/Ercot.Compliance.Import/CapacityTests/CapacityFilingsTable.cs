using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

internal sealed class CapacityFilingsTable() : FactTable<Filing>("capacity-filings", Resource, At, Kind, ForSeason, Hsl, RepeatedHour)
{
    private static readonly Column Kind = new("filing", "What was filed or checked.") { Required = true, Choices = [.. Names.All<FilingKind>()] };
    private static readonly Column ForSeason = new("season", "The Season of a seasonal filing.") { Choices = [.. Names.All<SeasonName>()] };
    private static readonly Column Hsl = Column.Number("hsl_mw", "The HSL, for seasonal-hsl.");

    public override RowGuide Guide => new(
        "filing", "A seasonal HSL, a test form or a check of a load.",
        "resource=UNIT_7 at=2024-06-10 filing=seasonal-hsl season=summer hsl_mw=400");

    protected override Filing Read(Row row, RowTimes times)
    {
        var kind = row.Choice<FilingKind>(Kind);
        var filing = new Filing(times.Time(At) ?? default, kind ?? default, row.Choice<SeasonName>(ForSeason), row.NotNegative(Hsl));
        foreach (var (column, needed) in new[] { (ForSeason, Filing.IsSeasonal(filing.Kind)), (Hsl, kind == FilingKind.SeasonalHsl) })
        {
            if (kind is { } known && row.Has(column) != needed)
            {
                row.Refuse(column, needed
                    ? $"Expected a value: {known.Name()} needs it." : $"Expected nothing here: {known.Name()} does not use it.");
            }
        }

        return filing;
    }

    protected override Cell[] Identity(Filing fact) => [new(At, fact.At), new(Kind, fact.Kind), new(ForSeason, fact.Season)];

    protected override Cell[] Values(Filing fact) => [new(Hsl, fact.HslMw)];
}
