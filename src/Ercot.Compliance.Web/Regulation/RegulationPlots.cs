using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Web.Charts;

namespace Ercot.Compliance.Web.Regulation;

/// <summary>The marks that the Regulation plots are drawn against, from the rulebook.</summary>
internal static class RegulationPlots
{
    public static Parameter HourTolerance(this Rulebook rulebook) => rulebook.Applies(Rule.RegulationHours)
        ? rulebook[Setting.RegulationHourToleranceMw]
        : throw new NotFoundException($"The rulebook {rulebook.Name} does not judge Regulation by hours.");

    public static decimal Mark(this ScopedResource resource, YearMonth month) => RegulationMonths.Mark(resource.Resource, month).Value;

    public static (decimal Low, decimal? High) Tolerance(this ScopedResource resource, LocalDate day)
    {
        var megawatts = resource.View.Rulebook.HourTolerance().On(day);
        return (-megawatts, megawatts);
    }

    /// <summary>A month that is still open, or was only partly the user's, has a share but no verdict.</summary>
    public static Point MonthPoint(this ScopedResource resource, YearMonth month, string link)
    {
        var tally = resource.Tally(month.Span());
        var whole = resource.Periods.Any(period => period.Covers(month.Span()));
        var result = whole ? RegulationMonths.ResultOf(tally, RegulationMonths.Mark(resource.Resource, month)) : Result.NotAssessed;
        return new($"{month.FirstDay():MMM uuuu}", tally.Percent, result, (resource.Mark(month), null), $"{month.InWords()}: {tally}", link);
    }

    public static string Part(OperatingHour hour) => $"/days/{hour.OperatingDay.Iso()}/{hour.HourEnding:00}{(hour.Repeated ? "r" : "")}";
}
