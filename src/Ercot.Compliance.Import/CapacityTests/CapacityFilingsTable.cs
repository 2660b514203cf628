using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

internal sealed class CapacityFilingsTable() : FactTable("capacity-filings", Resource, At, Kind, ForSeason, Hsl, RepeatedHour)
{
    private static readonly Column Kind = new("filing", "What was filed or checked.") { Required = true, Choices = [.. Names.All<FilingKind>()] };
    private static readonly Column ForSeason = new("season", "The Season of a seasonal filing.") { Choices = [.. Names.All<SeasonName>()] };
    private static readonly Column Hsl = Column.Number("hsl_mw", "The HSL, for seasonal-hsl.");

    protected override Fact Read(Row row, RowTimes times)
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
}
