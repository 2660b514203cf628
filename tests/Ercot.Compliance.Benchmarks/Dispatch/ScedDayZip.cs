using System.IO.Compression;

namespace Ercot.Compliance.Benchmarks.Dispatch;

/// <summary>A made-up Operating Day of the size and shape of ERCOT's: every cell quoted, and numbers with the noise of floats.</summary>
internal static class ScedDayZip
{
    public const int Resources = 1400;
    public const int Runs = 288;

    /// <summary>One Resource in this many has a Base Point above its HDL in the day's first run.</summary>
    public const int FaultyEvery = 100;

    private const int CurvePoints = 35;
    private const int OfferPoints = 10;

    public static string[] Columns { get; } =
    [
        "SCED Time Stamp", "Repeated Hour Flag", "QSE", "DME", "Resource Name", "Resource Type",
        .. Points("SCED1 Curve", CurvePoints), .. Points("SCED2 Curve", CurvePoints),
        "Output Schedule", "HSL", "HDL", "LSL", "LDL", "Telemetered Resource Status", "Base Point", "Telemetered Net Output",
        "Ramp Rate Up", "Ramp Rate Down", .. Named("AS Capability", "REGUP REGDN ECRS NSPIN RRSPFR RRSFFR"),
        .. Named("AS Awards", "NSPIN RRSFFR RRSPFR RRSUFR ECRS REGUP REGDN"),
        "Bid_Type", "Start Up Cold Offer", "Start Up Hot Offer", "Start Up Inter Offer", "Min Gen Cost",
        .. Points("Submitted TPO", OfferPoints), "Proxy Extension",
    ];

    public static void Write(string path)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        using var writer = new StreamWriter(zip.CreateEntry("60d_SCED_Gen_Resource_Data-06-SEP-26.csv", CompressionLevel.Fastest).Open());
        writer.WriteLine(Quoted(Columns));
        var (random, curve, offer) = (new Random(1), Curve(CurvePoints), Curve(OfferPoints));
        for (var run = 0; run < Runs; run++)
        {
            var time = $"{new DateTime(2026, 7, 8, 0, 0, 21).AddMinutes(5 * run):MM/dd/yyyy HH:mm:ss}";
            for (var unit = 0; unit < Resources; unit++)
            {
                var power = 100 + (20 * random.NextSingle());
                var basePoint = power + (run == 0 && unit % FaultyEvery == 0 ? 30 : random.NextSingle());
                var award = unit % 4 == 0 ? $"{10 * random.NextSingle():0.####}" : "";
                var dispatch = Quoted(
                    "0", "200", $"{(double)(power + 25)}", "40", $"{(double)(power - 25)}", "ON", $"{(double)basePoint}", $"{power}", "5", "5",
                    "10", "10", "10", "10", "10", "0", "", "", award, "", award, award, "", "3PT", "", "", "", "");
                writer.WriteLine(
                    $"{Quoted(time, "N", $"QSE{unit % 150}", "DME", $"UNIT_{unit}", "SCGT90")},{curve},{curve},{dispatch},{offer},\"No\"");
            }
        }
    }

    private static string Quoted(params IEnumerable<string> cells) => $"\"{string.Join("\",\"", cells)}\"";

    private static string Curve(int points) => Quoted(Enumerable.Range(0, 2 * points).Select(cell => cell < 10 ? $"{(double)(cell * 17.3f)}" : ""));

    private static IEnumerable<string> Named(string prefix, string names) => names.Split(' ').Select(name => $"{prefix} {name}");

    private static IEnumerable<string> Points(string curve, int count) =>
        Enumerable.Range(1, count).SelectMany(point => new[] { $"{curve}-MW{point}", $"{curve}-Price{point}" });
}
