using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Demo.Tables;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Demo;

/// <summary>A small made-up fleet for the rules in force. Its stories fall in last month, with two days of telemetry.</summary>
internal static class InForceFleet
{
    public const string Battery = "MESQUITE_BESS1";
    public const string CombinedCycle = "RIOSECO_CC1";
    public const string Wind = "TUMBLE_WND1";
    public const string Smelter = "ANVIL_LD1";
    public const string Peaker = "SOTOL_CT1";

    private const int Intervals = 2 * 288;
    private const int OutageInterval = 170;
    private const int AlertInterval = 288 + 216;
    private const int AlertIntervals = 24;

    private static readonly (string Name, string Qse, string Kind, string[] Services)[] Resources =
    [
        (Battery, Fleet.Bluestem, "storage", ["regulation", "rrs", "ecrs"]),
        (CombinedCycle, Fleet.Bluestem, "generation", ["regulation", "rrs"]),
        (Wind, Fleet.Caliche, "generation", []),
        (Smelter, Fleet.Caliche, "load", ["rrs", "ecrs"]),
        (Peaker, Fleet.Caliche, "generation", ["nonspin"]),
    ];

    public static IReadOnlyList<DemoHighlight> Highlights { get; } =
    [
        new(Battery, Service.Regulation, "Off its set point every fourth interval: last month failed"),
        new(CombinedCycle, Service.Regulation, "Passed the month, but failed five intervals of an emergency"),
        new(Wind, Service.Regulation, "Judged only while it was curtailed, and passed"),
        new(Smelter, Service.Ecrs, "Two short responses disqualified it from RRS and ECRS"),
        new(Peaker, Service.Nonspin, "Came On-Line 31 minutes after its instruction; 25 are allowed"),
    ];

    public static IReadOnlyList<DemoFile> Generate(int seed, LocalDate today)
    {
        var month = today.ToYearMonth().PlusMonths(-1);
        var (since, start) = (month.FirstDay().PlusDays(-20), month.OnDayOfMonth(17).Start());
        return
        [
            Table.Of(
                "resources.csv", Resources, ("resource", row => row.Name), ("qse", row => row.Qse), ("kind", row => row.Kind),
                ("registered_on", _ => since)),
            ContactsTable.Write([.. Resources.Select(row => (row.Name, row.Qse))]),
            File(
                "events.csv", "resource,at,event,service",
                Resources.SelectMany(row => row.Services, (row, service) => $"{row.Name},{since.Iso()},test-passed,{service}")),
            File("characteristics.csv", "resource,at,plant_type", $"{CombinedCycle},{since.Iso()},combined-cycle", $"{Wind},{since.Iso()},wind"),
            File(
                "periods.csv", "resource,period,at,until,frequency_hz", $"*,forced-outage,{At(OutageInterval)},,59.91",
                $"*,eea,{At(AlertInterval)},{At(AlertInterval + AlertIntervals)},"),
            File(
                "deployments.csv", "resource,service,at,instructed_mw,baseline_mw,load_mw,offline,online_at,output_reached_at",
                $"{Smelter},rrs,{At(OutageInterval)},40,52,18,,,", $"{Smelter},ecrs,{At(AlertInterval)},40,51,21,,,",
                $"{Peaker},nonspin,{At(AlertInterval)},,,,Y,{At(AlertInterval, 31)},{At(AlertInterval, 34)}"),
            File(
                "telemetry.csv", "resource,timestamp,expected_mw,actual_mw,frequency_hz,status,hsl_mw,lsl_mw,regulation_awarded",
                [
                    .. Telemetry(Battery, 100, -100, i => ((i % 72) - 36, i % 4 == 0 && !InAlert(i) ? -6 : 0)),
                    .. Telemetry(CombinedCycle, 520, 180, i => (300 + (i % 144), i - AlertInterval is >= 2 and < 7 ? -45 : 0)),
                    .. Telemetry(Wind, 150, 0, i => i % 288 < 72 ? (90, 0) : (150, -12)),
                ]),
        ];

        string At(int interval, int minutes = 0) => (start + Duration.FromMinutes((5 * interval) + minutes)).Iso();

        IEnumerable<string> Telemetry(string name, int hslMw, int lslMw, Func<int, (int SetPointMw, int ErrorMw)> story)
        {
            var dice = Dice.For(seed, name);
            return from i in Enumerable.Range(0, Intervals)
                   let row = story(i)
                   select $"{name},{At(i)},{row.SetPointMw},{Say.Number(row.SetPointMw + row.ErrorMw + dice.Noise(2))},"
                       + $"{(i == OutageInterval ? "59.91" : "60.004")},ON,{hslMw},{lslMw},{(name != Wind && i % 288 >= 144 ? 'Y' : 'N')}";
        }
    }

    private static bool InAlert(int interval) => interval - AlertInterval is >= 0 and < AlertIntervals;

    private static DemoFile File(string name, string header, params IEnumerable<string> rows) =>
        new(name, string.Concat(rows.Prepend(header).Select(row => row + "\n")));
}
