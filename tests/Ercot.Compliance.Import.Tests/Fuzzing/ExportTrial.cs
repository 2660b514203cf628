using System.Text;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Fuzzing;

/// <summary>What any bytes must do as telemetry: be read or refused in printable words, alike by the scanner and the forgiving reader.</summary>
internal static class ExportTrial
{
    private static readonly byte[] Tags = Encoding.UTF8.GetBytes("""
        tag,resource,field,unit,scale,hold_seconds,missing,states
        SP,A,expected_mw,,,,,
        MW,A,actual_mw,,,,-1,
        B.SP,B,expected_mw,kW,,600,,
        B.KW,B,actual_mw,,-1,,,
        ST,A,status,,,3600,,1=ON; 2=OFF
        REG,A,regulating,,,3600,,
        HSL,A,hsl_mw,,,,,
        HZ,*,frequency_hz,,,,,
        """);

    private static readonly Phrasing Naming = new(advice => $"{advice.Remedy}", "map");

    private static readonly string[] Texts =
    [
        "Time,SP,MW,ST,REG,HZ\n2026-01-15 10:00:00,10,11.5,1,Y,60.01\n2026-01-15 10:00:04,,-1,,,0\n2026-01-15 10:04:58,12,Bad,2,N,59.98\n"
        + "2026-01-15 10:05:02,12,-9999,1,Y,\n2026-01-15 10:05:06,12,13,,,60\n",
        "tag,timestamp,value,quality\nSP,2026-01-15T10:00:00Z,10,192\nMW,2026-01-15T10:00:01.5Z,9.75,192\nHSL,2026-01-15T10:00:02Z,50,Good\n"
        + "MW,2026-01-15T10:00:09Z,3,0\nB.SP,1768471200,9999,192\nB.KW,1768471200000,-9998,192\nX,2026-01-15T10:00:09Z,3,192\n",
        "Time zone: UTC\nTime;SP;Time;MW [kW]\n15.01.2026 10:00:00;10,5;15.01.2026 10:00:02;9000\n15.01.2026 10:00:30;11;;\nAverage;10;;\n",
        "Date,Time,SP,MW,MW Quality\n,,MW,MW,\n11/1/2026,0:59:58,1,2,Good\n11/1/2026,1:59:00,1,3,Good\n"
        + "11/1/2026,1:00:00,1,4,Bad\n11/1/2026,2:00,1,5,Good\n",
        "#datatype,string,dateTime:RFC3339,double\n,_field,_time,_value\n,SP,2026-01-15T10:00:00Z,1\n,MW,2026-01-15T10:00:00Z,2\n(2 rows affected)\n",
        "resource,timestamp,expected_mw,actual_mw,frequency_hz,status,hsl_mw,lsl_mw,base_point_mw,regulation_awarded,not_to_exceed\n"
        + "A,2026-01-15T10:00:00,10,11,60.0000005,ON,50,5.5,10,Y,N\nB,2026-01-15T10:00:00,1,2,59.9812345,ontest,,Bad,-9999,,yes\n"
        + "A,2026-01-15T10:00:04,10,Bad,0,ON,50,5,10,N,N\nB,2026-01-15T10:00:04,1,2,55,Shutdown,1e1,0,1,0,#N/A\n"
        + "A,2026-01-15T10:00:08,1,2,0,,3,2,1,Y,N\n",
    ];

    public static async Task<List<byte[]>> SeedsAsync() =>
    [
        .. Texts.Select(Encoding.UTF8.GetBytes),
        await ParquetFile.WideAsync(
            true, (new(2026, 1, 15, 10, 0, 0), 1, 2), (new(2026, 1, 15, 10, 0, 4), null, 3), (new(2026, 1, 15, 10, 1, 0), 4, null)),
    ];

    /// <summary>Gives the count of samples, and throws if the file shows a fault of the readers.</summary>
    public static int Run(string path, ScanPlan plan)
    {
        var (scanned, forgiving) = (Read(path, plan), Read(path, new() { Threads = 0 }));
        var (lines, expected) = (scanned.Lines, forgiving.Lines);
        return lines.SequenceEqual(expected) && !string.Concat(lines).Any(char.IsControl)
            ? scanned.Samples
            : throw new InvalidOperationException(
                $"The scanner gave:\n{string.Join('\n', lines)}\nThe forgiving reader:\n{string.Join('\n', expected)}");
    }

    private static (List<string> Lines, int Samples) Read(string path, ScanPlan plan)
    {
        using var batch =
            FactFiles.Read([Input.Stream("tags.csv", () => new MemoryStream(Tags)), Input.Path(path)], ReadOptions.Default, plan, default);
        List<string> samples = batch.Faults.Count > 0 ? [] :
        [
            .. from resource in batch.Resources
               from row in resource.Days().SelectMany(day => day.Rows())
               select $"{resource.Name} {resource.FirstSeen} {row.Source} {row} {row.Sample.HeldMilliseconds} {row.Sample.CarriedMilliseconds}",
        ];
        var told = batch.Faults.Count > 0 ? Naming.Lines(batch.Faults) : [.. Naming.Lines(batch.Warnings), .. batch.Files.Select(file => $"{file}")];
        return ([.. samples, .. told], samples.Count);
    }
}
