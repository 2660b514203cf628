using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Domain.Deadlines;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace Ercot.Compliance.Reports;

/// <summary>Deadlines as an iCalendar file of all-day events. Each keeps its UID, so importing the file again adds no twin.</summary>
internal static class DeadlineCalendar
{
    public const string MediaType = "text/calendar; charset=utf-8";

    public static byte[] Render(IEnumerable<Deadline> deadlines, Instant now)
    {
        var calendar = new Ical.Net.Calendar();
        foreach (var deadline in deadlines)
        {
            calendar.Events.Add(new CalendarEvent
            {
                Uid = $"{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(deadline.Id)), 0, 16)}@ercot-compliance",
                DtStamp = new CalDateTime(now.ToDateTimeUtc()),
                Start = new CalDateTime(deadline.Date.ToDateOnly()),
                End = new CalDateTime(deadline.Date.PlusDays(1).ToDateOnly()),
                Summary = TextTable.Plain(deadline.Description),
                Transparency = "TRANSPARENT",
            });
        }

        return Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar) ?? "");
    }
}
