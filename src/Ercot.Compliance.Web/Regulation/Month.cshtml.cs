using Ercot.Compliance.Web.Reporting;
using Ercot.Compliance.Web.Resources;

namespace Ercot.Compliance.Web.Regulation;

internal sealed class MonthPage : ResourcePart
{
    public YearMonth Month => Visit.Month();

    public List<(LocalDate Day, HourTally Tally)> Days { get; private set; } = [];

    public decimal ToleranceMw { get; private set; }

    public void OnGet()
    {
        ToleranceMw = Resource.View.Rulebook.HourTolerance().On(Month.FirstDay());
        Days = [.. Month.ToDateInterval().Select(day => (day, Resource.Tally(day.Span())))];
    }
}
