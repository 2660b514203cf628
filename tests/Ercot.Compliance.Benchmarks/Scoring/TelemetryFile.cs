using System.Text.Unicode;

namespace Ercot.Compliance.Benchmarks.Scoring;

/// <summary>Made-up telemetry, a sample every four seconds. Both orders hold the very same rows.</summary>
internal static class TelemetryFile
{
    public const int Resources = 200;

    private static readonly DateTime Start = new(2025, 4, 1);

    public static string Name(int resource) => $"PLANT_{resource:000}_UNIT1";

    public static void Write(string path, long rows, bool interleaved)
    {
        var samples = rows / Resources;
        var dice = Enumerable.Range(0, Resources).Select(seed => new Random(seed)).ToArray();
        var names = Enumerable.Range(0, Resources).Select(Name).ToArray();
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 20);
        file.Write("resource,timestamp,expected_mw,actual_mw,regulating\n"u8);
        Span<byte> line = stackalloc byte[128];
        for (var row = 0L; row < samples * Resources; row++)
        {
            var (resource, sample) = interleaved ? (row % Resources, row / Resources) : (row / samples, row % samples);
            var random = dice[resource];
            var expected = ((resource - 20) * 2) + (random.Next(-3000, 3000) / 100m);
            var actual = expected + (resource % 7) - 3 + (random.Next(-8000, 8000) / 1000m);
            var regulating = ((sample / 400) + resource) % 10 == 0 ? 'N' : 'Y';
            Utf8.TryWrite(line, $"{names[resource]},{Start.AddSeconds(4 * sample):s},{expected},{actual},{regulating}\n", out var length);
            file.Write(line[..length]);
        }

        // Otherwise the system would be writing it out during the first timed runs.
        file.Flush(flushToDisk: true);
    }
}
