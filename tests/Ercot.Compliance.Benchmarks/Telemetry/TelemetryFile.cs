using System.Text;
using System.Text.Unicode;

namespace Ercot.Compliance.Benchmarks.Telemetry;

/// <summary>Made-up telemetry. Every order and shape holds the very same samples.</summary>
/// <param name="Samples">Of each Resource.</param>
internal sealed record TelemetryFile(long Samples)
{
    public const int Resources = 200;

    private static readonly string[] Names = [.. Enumerable.Range(0, Resources).Select(resource => $"PLANT_{resource:000}_UNIT1")];

    public static string Registrations =>
        "resource,qse,kind,registered_on\n" + string.Concat(Names.Select(name => $"{name},QSE_0,generation,2000-01-01\n"));

    /// <summary>The flag is stored only when it changes, as a historian does.</summary>
    public static string Tags => "tag,resource,field,hold_seconds\n"
        + string.Concat(Names.Select(name => $"{name}.SP,{name},expected_mw,\n{name}.MW,{name},actual_mw,\n{name}.REG,{name},regulating,86400\n"));

    public DateTime Start { get; init; } = new(2026, 4, 1);

    public int Seconds { get; init; } = 4;

    /// <summary>After each time, such as Z.</summary>
    public string Zone { get; init; } = "";

    public void Write(string path, bool interleaved) => Write(path, "resource,timestamp,expected_mw,actual_mw,regulating", interleaved, (line, at) =>
        Utf8.TryWrite(line, $"{at.Name},{at.Time:s}{Zone},{at.Expected},{at.Actual},{at.Regulating}\n", out var length) ? length : 0);

    public void WriteLong(string path) => Write(path, "tag,timestamp,value", interleaved: true, (line, at) =>
    {
        Utf8.TryWrite(line, $"{at.Name}.SP,{at.Time:s},{at.Expected}\n{at.Name}.MW,{at.Time:s},{at.Actual}\n", out var length);
        return length + (at.Changed && Utf8.TryWrite(line[length..], $"{at.Name}.REG,{at.Time:s},{at.Regulating}\n", out var more) ? more : 0);
    });

    public void WriteWide(string path) =>
        Write(path, "timestamp" + string.Concat(Names.Select(name => $",{name}.SP,{name}.MW,{name}.REG")), interleaved: true, (line, at) =>
        {
            var (first, flag, last) =
                (at.Name == Names[0] ? $"{at.Time:s}" : "", at.Changed ? $"{at.Regulating}" : "", at.Name == Names[^1] ? "\n" : "");
            return Utf8.TryWrite(line, $"{first},{at.Expected},{at.Actual},{flag}{last}", out var length) ? length : 0;
        });

    private static char Regulating(long resource, long sample) => ((sample / 400) + resource) % 10 == 0 ? 'N' : 'Y';

    private void Write(string path, string header, bool interleaved, Func<Span<byte>, Point, int> spell)
    {
        var dice = Enumerable.Range(0, Resources).Select(seed => new Random(seed)).ToArray();
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 20);
        file.Write(Encoding.UTF8.GetBytes(header + "\n"));
        Span<byte> line = stackalloc byte[256];
        for (var row = 0L; row < Samples * Resources; row++)
        {
            var (resource, sample) = interleaved ? (row % Resources, row / Resources) : (row / Samples, row % Samples);
            var expected = ((resource - 20) * 2) + (dice[resource].Next(-3000, 3000) / 100m);
            var actual = expected + (resource % 7) - 3 + (dice[resource].Next(-8000, 8000) / 1000m);
            var regulating = Regulating(resource, sample);
            var changed = sample == 0 || regulating != Regulating(resource, sample - 1);
            file.Write(line[..spell(line, new(Names[resource], Start.AddSeconds(Seconds * sample), expected, actual, regulating, changed))]);
        }

        // Otherwise the system would be writing it out during the first timed runs.
        file.Flush(flushToDisk: true);
    }

    private readonly record struct Point(string Name, DateTime Time, decimal Expected, decimal Actual, char Regulating, bool Changed);
}
