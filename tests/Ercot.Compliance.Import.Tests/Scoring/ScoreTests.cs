using System.Text;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Scoring;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Scoring;

public sealed class ScoreTests : IDisposable
{
    // The minutes' means are 1.5 and 6, so the hour's is 3.75; the mean of the samples would be 3.
    private static readonly string[] Rows = ["A,2024-05-06 10:00:00,10,11", "A,2024-05-06 10:00:04,10,12", "A,2024-05-06 10:01:00,10,16"];

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("012", 0)]
    [InlineData("210", 0)]
    [InlineData("0 12", 0)]
    [InlineData("2 1 0", 0)]
    [InlineData("02 1", 0)]
    [InlineData("01 12", 1)]
    [InlineData("00112", 2)]
    [InlineData("012 012", 3)]
    public void An_hour_is_the_mean_of_its_minutes_however_its_rows_are_split_ordered_or_repeated(string files, int repeats)
    {
        var result = Score([.. files.Split(' ').Select((rows, file) => Write($"{file}.csv", [.. rows.Select(row => Rows[row - '0'])]))]);

        var hour = Assert.Single(Assert.Single(result.Resources).Hours);
        Assert.Equal(("2024-05-06 hour ending 11", 3.75m), (hour.Hour.ToString(), hour.DifferenceMw));
        Assert.Equal((3, repeats), (result.Samples, result.Repeats));
    }

    [Theory]
    [InlineData("0.0015", 1)]
    [InlineData("-0.0015", -1)]
    [InlineData("0.001499999999", 0)]
    public void A_true_half_rounds_away_from_zero(string oneOfThree, int kilowatts)
    {
        var file = Write("a.csv", "A,2024-05-06 10:00:00,0,0", "A,2024-05-06 10:00:04,0,0", $"A,2024-05-06 10:00:08,0,{oneOfThree}");

        Assert.Equal(kilowatts, Score(file).Resources[0].Hours[0].DifferenceKw);
    }

    [Fact]
    public void Two_values_for_one_instant_are_refused_with_both_places()
    {
        Input[] files = [Write("a.csv", Rows), Write("b.csv", "a,2024-05-06T15:00:04Z,10,13")];

        var fault = Assert.Single(Assert.Throws<RefusedException>(() => Score(files)).Faults);

        Assert.Equal(new(files[1].Name, 2), fault.Source);
        Assert.EndsWith($"actual 13 MW here, and expected 10 MW, actual 12 MW in {files[0].Name}, line 3.", fault.Problem.Statement);
    }

    [Fact]
    public void Resources_are_sorted_and_only_good_regulating_samples_are_scored()
    {
        var result = Score(folder.Write("a.csv", """
            resource,timestamp,expected_mw,actual_mw,regulating
            B,2024-05-06 10:00:00,0,1,Y
            a,2024-05-06 10:00:00,0,9,N
            b,2024-05-06 10:00:04,0,9,N
            B,2024-05-06 10:00:08,5,Bad,Y
            """));

        Assert.Equal(["a:", "B:1000"], result.Resources.Select(each => $"{each.Resource}:{string.Concat(each.Hours.Select(h => h.DifferenceKw))}"));
        Assert.Equal((3, 1), (result.Samples, result.BadSamples));
    }

    [Fact]
    public void A_pipe_whose_rows_are_out_of_order_is_scored() =>
        Assert.Equal(3750, Score(Packing.Pipe(Utf8(Samples + string.Join('\n', Enumerable.Reverse(Rows))))).Resources[0].Hours[0].DifferenceKw);

    [Fact]
    public void Each_kind_of_file_scores_as_the_clean_one()
    {
        var text = Samples + string.Join('\n', Rows).Replace(",10,", ",10.0,");
        var cells = text.Split('\n').Select(object?[] (line) => [.. line.Split(',')]).ToArray();
        byte[][] kinds =
        [
            Encoding.Unicode.GetBytes("\uFEFF" + text.Replace(',', '\t')), Utf8(text.Replace('\n', '\r')),
            Utf8("sep=;\r\n" + text.Replace(',', ';').Replace('.', ',')), Packing.Gzip(Utf8(text)), Packing.Zip(("a.csv", Utf8(text))),
            Workbook.Of(("First", cells[..2]), ("Rest", [cells[0], .. cells[2..]])),
        ];
        Input[] inputs = [.. kinds.Select((bytes, kind) => folder.Write($"{kind}", bytes)), .. kinds.Select(Packing.Pipe), Input.Path(folder.Root)];

        Assert.All(inputs, input => Assert.Equal(3750, Assert.Single(Score(input).Resources[0].Hours).DifferenceKw));
    }

    [Fact]
    public void Progress_is_shown_while_a_pipe_is_copied()
    {
        var (bytes, reports) = (Utf8(Samples + Rows[0]), new List<(long, long?)>());
        TelemetryScores.Score([Packing.Pipe(bytes)], new() { Progress = told => reports.Add((told.Done, told.Total)) }, Token);

        Assert.Equal((bytes.Length, null), reports[0]);
    }

    [Fact]
    public void Other_tables_are_skipped_and_no_telemetry_is_refused()
    {
        var other = folder.Write("hours.csv", Hours + "A,2024-05-06,1,2");

        Assert.EndsWith("It is the regulation-hours table, not telemetry.", Assert.Single(Score(other, Write("a.csv", Rows)).Warnings.Lines()));
        Assert.Contains("no telemetry", Assert.Throws<RefusedException>(() => Score(other)).Message);
    }

    [Fact]
    public void Scoring_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var file = Write("a.csv", [.. Enumerable.Repeat(Rows[0], 50_000)]);
        var options = new ReadOptions
        {
            Progress = told =>
            {
                if (told.Percent > 50)
                {
                    stop.Cancel();
                }
            },
        };

        Assert.Throws<OperationCanceledException>(() => TelemetryScores.Score([file], options, stop.Token));
    }

    public void Dispose() => folder.Dispose();

    private static ScoreResult Score(params Input[] inputs) => TelemetryScores.Score(inputs, ReadOptions.Default, Token);

    private Input Write(string name, params string[] rows) => folder.Write(name, Samples + string.Join('\n', rows));
}
