using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The days that one import or audit has read. Names must come in one letter case.</summary>
internal sealed class DisclosedDays
{
    private readonly Dictionary<(Disclosure, string Name, LocalDate), DayTally?> tallies = [];

    /// <summary>Told of each SCED row once, for the tables that are by run and so are not kept.</summary>
    public Action<ScedRow>? Observer { get; set; }

    public Admission Add(ScedRow row)
    {
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(tallies, (Disclosure.ErcotSced, row.Resource, row.OperatingDay), out _);
        var admission = ((ScedDayTally)(tally ??= new ScedDayTally(row.Resource, row.OperatingDay, row.Source))).Add(row);
        if (admission == Admission.New)
        {
            Observer?.Invoke(row);
        }

        return admission;
    }

    public Admission Add(Disclosure disclosure, string name, OperatingHour hour, HourlyRow row)
    {
        var day = hour.OperatingDay;
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(tallies, (disclosure, name, day), out _);
        return ((HourlyDayTally)(tally ??= new HourlyDayTally(disclosure, name, day, row.Source))).Add(hour, row);
    }

    public List<DisclosedDay> Summarise() =>
        [.. tallies.Values.Select(tally => tally!.Summarise()).OrderBy(day => day.OperatingDay).ThenBy(day => day.Disclosure)];
}
