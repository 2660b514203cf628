using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Benchmarks.Ledger;

/// <summary>A made-up market in which every Resource regulates in every hour and is deployed for RRS once a month.</summary>
internal static class FleetFiles
{
    public const int Resources = 1000;

    public static string Name(int resource) => $"UNIT_{resource:0000}";

    /// <summary>Registrations, and the tests and deployments of a span of years. Each Resource is retested every fourth year.</summary>
    public static string[] WriteFacts(Func<string, string> pathOf, int firstYear, int lastYear)
    {
        var all = Enumerable.Range(0, Resources).ToList();
        var years = Enumerable.Range(firstYear, lastYear - firstYear + 1).ToList();
        return
        [
            Write("resources.csv", "resource,qse,kind,registered_on", all.Select(unit => $"{Name(unit)},QSE_{unit % 50},generation,2000-01-01")),
            Write(
                "events.csv", "resource,at,event,service",
                from unit in all
                from year in years.Where(year => (year - firstYear) % 4 == 0)
                from service in "regulation rrs".Split(' ')
                select $"{Name(unit)},{year}-01-01,test-passed,{service}"),
            Write(
                "deployments.csv", "resource,service,at,expected_mw_5,actual_mw_5,expected_mw_10,actual_mw_10",
                from unit in all
                from year in years
                from month in Enumerable.Range(1, 12)
                select $"{Name(unit)},rrs,{year}-{month:00}-15T14:00,100,10{unit % 5}.5,120,11{6 + (month % 4)}.25"),
        ];

        string Write(string name, string header, IEnumerable<string> rows)
        {
            File.WriteAllLines(pathOf(name), rows.Prepend(header));
            return pathOf(name);
        }
    }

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
        foreach (var name in Enumerable.Range(0, Resources).Select(Name))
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
}
