using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Scoring;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Tests.Fuzzing;

namespace Ercot.Compliance.Import.Tests.Scoring;

public sealed class FastPathTests : IDisposable
{
    private static readonly ScanPlan Forgiving = new() { Threads = 0 };

    private readonly TempFolder folder = new();

    [Fact]
    public void The_fast_path_takes_plain_files_and_yields_the_very_samples_of_the_forgiving_reader() => Seeds.Each(400, random =>
    {
        var (text, options) = RandomTelemetry.Draw(random);
        var file = folder.Write("a.csv", text);

        var (fast, forgiving) = (Scan(file, options, SmallParts(random)), Scan(file, options, Forgiving));

        Assert.Equal((true, false), (fast.Scanned, forgiving.Scanned));
        Assert.Equal(forgiving.Lines, fast.Lines);
    });

    [Fact]
    public void On_damaged_files_both_paths_yield_the_same_samples_or_the_same_refusal() => Seeds.Each(1500, random =>
    {
        var (text, options) = RandomTelemetry.Draw(random);
        var file = folder.Write("a.csv", Mutation.Of(Utf8(string.Join('\n', text.Split('\n').Take(25))), random));
        options = random.Next(2) == 0 ? options : options with { DayFirst = null, DecimalComma = null };

        Assert.Equal(Scan(file, options, Forgiving).Lines, Scan(file, options, SmallParts(random)).Lines);
    });

    [Fact]
    public void Scores_from_files_equal_those_of_the_imported_samples() => Seeds.Each(300, random =>
    {
        var (text, options) = RandomTelemetry.Draw(random);
        var file = folder.Write("a.csv", text);
        var imported = Read(file, options).Resources
            .Select(resource => (resource.Name, Samples: resource.Rows().ConvertAll(row => row.Sample)))
            .OrderBy(resource => resource.Name, StringComparer.OrdinalIgnoreCase).ToList();
        var distinct = imported.ConvertAll(resource => resource.Samples.DistinctBy(sample => sample.UnixMilliseconds).ToList());

        var result = TelemetryScores.Score([file], options, SmallParts(random), Token);

        Assert.Equal(imported.Select(resource => resource.Name), result.Resources.Select(resource => resource.Resource));
        Assert.Equal(distinct.Select(TelemetryScoring.Hours), result.Resources.Select(resource => resource.Hours.ToList()));
        Assert.Equal(distinct.Sum(samples => samples.Count), result.Samples);
        Assert.Equal(imported.Sum(resource => resource.Samples.Count), result.Samples + result.Repeats);
    });

    public void Dispose() => folder.Dispose();

    private static ScanPlan SmallParts(Random random) =>
        new() { Threads = random.Next(1, 4), LeastPartBytes = random.Next(50, 4000), BlockBytes = random.Next(256, 2000) };

    /// <summary>Every sample with its line, then the warnings; or the refusal.</summary>
    private static (string[] Lines, bool Scanned) Scan(Input file, ReadOptions options, ScanPlan plan)
    {
        using var files = new TelemetryFiles([file], options, plan, Token);
        var warnings = new FaultList();
        try
        {
            var read = files.Read(_ => new Recorder(), warnings);
            var samples = read.Stretches.GroupBy(stretch => stretch.Resource, StringComparer.OrdinalIgnoreCase).SelectMany(
                resource => resource.SelectMany(stretch => stretch.Sink.Samples.Select(sample =>
                    $"{resource.Key} {sample.Line + stretch.LinesBefore} {sample.UnixMilliseconds} "
                    + $"{sample.ExpectedMicrowatts} {sample.ActualMicrowatts} {sample.Regulating}")));
            return ([.. samples, .. warnings.Lines(), $"{read.BadSamples} bad"], read.Scanned);
        }
        catch (RefusedException refused)
        {
            return ([refused.Message], false);
        }
    }

    private sealed class Recorder : SampleSink
    {
        public List<Sample> Samples { get; } = [];

        public override void Add(in Sample sample, in SampleConditions conditions) => Samples.Add(sample);
    }
}
