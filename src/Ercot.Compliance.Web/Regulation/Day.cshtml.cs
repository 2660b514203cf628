using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Web.Resources;

namespace Ercot.Compliance.Web.Regulation;

/// <summary>A day's hours or, when the address names one of them, its minutes.</summary>
internal sealed class DayPage : ResourcePart
{
    public LocalDate Day => Address.Date("day") ?? throw new BadHttpRequestException("The day is missing.");

    public OperatingHour? Hour { get; private set; }

    public List<HourEvidence> Hours { get; private set; } = [];

    public List<MinuteEvidence> Minutes { get; private set; } = [];

    public (decimal Low, decimal? High) Band { get; private set; }

    public async Task OnGetAsync()
    {
        Band = Resource.Tolerance(Day);
        Hour = Address.Parsed("ending", ending => HourLog.FromKey($"hour/{Day.Iso()}/{ending}"), "an hour ending of that day, such as 15");
        Hours = await Resource.HoursAsync(Day);
        if (Hour is { } hour)
        {
            (Hours, Minutes) = (Hours.FindAll(scored => scored.Start == hour.Start), await Resource.MinutesAsync(hour));
        }
    }
}
