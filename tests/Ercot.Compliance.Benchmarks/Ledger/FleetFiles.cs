using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Benchmarks.Ledger;

/// <summary>A made-up market in which every Resource regulates in every hour.</summary>
internal static class FleetFiles
{
    public const int Resources = 1000;

    private static IEnumerable<int> All => Enumerable.Range(0, Resources);

    public static string Name(int resource) => $"UNIT_{resource:0000}";

    /// <summary>Registrations, and a test of each Resource every fourth year.</summary>
    public static string[] WriteTests(Func<string, string> pathOf, int firstYear, int lastYear) =>
    [
        Write(pathOf("resources.csv"), "resource,qse,kind,registered_on", All.Select(unit => $"{Name(unit)},QSE_{unit % 50},generation,2000-01-01")),
        Write(
            pathOf("events.csv"), "resource,at,event,service",
            from unit in All
            from year in Enumerable.Range(firstYear, lastYear - firstYear + 1).Where(year => (year - firstYear) % 4 == 0)
            from service in "regulation rrs".Split(' ')
            select $"{Name(unit)},{year}-01-01,test-passed,{service}"),
    ];

    /// <summary>A passed RRS deployment of each Resource in each month.</summary>
    public static string WriteDeployments(string path, int firstYear, int lastYear) => Write(
        path, "resource,service,at,expected_mw_5,actual_mw_5,expected_mw_10,actual_mw_10",
        from unit in All
        from year in Enumerable.Range(firstYear, lastYear - firstYear + 1)
        from month in Enumerable.Range(1, 12)
        select $"{Name(unit)},rrs,{year}-{month:00}-15T14:00,100,10{unit % 5}.5,120,11{6 + (month % 4)}.25");

    /// <summary>One hour in 100 is unacceptable, so that now and then a month fails.</summary>
    public static long WriteHours(string path, LocalDate first, LocalDate last)
    {
        var (from, until) = (OperatingHour.Containing(first.Start()).Number, OperatingHour.Containing(last.End()).Number);
        var hours = Enumerable.Range(from, until - from).Select(number => new OperatingHour(number))
            .Select(hour => $",{hour.OperatingDay.Iso()},{hour.HourEnding},{(hour.Repeated ? 'Y' : 'N')},").ToList();
        var differences = Enumerable.Range(-5050, 10_101).Select(kilowatts => $"{kilowatts / 1000m:0.000}\n").ToArray();
        var random = new Random(from);
        using var file = new StreamWriter(path, false, null, 1 << 20);
        file.Write("resource,operating_day,hour_ending,repeated_hour,difference_mw\n");
        foreach (var name in All.Select(Name))
        {
            foreach (var hour in hours)
            {
                file.Write(name);
                file.Write(hour);
                file.Write(differences[random.Next(differences.Length)]);
            }
        }

        return (long)hours.Count * Resources;
    }

    private static string Write(string path, string header, IEnumerable<string> rows)
    {
        File.WriteAllLines(path, rows.Prepend(header));
        return path;
    }
}
