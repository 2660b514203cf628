using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Scoring;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Scoring;

/// <summary>Telemetry that would score well enough if it were read wrongly, on the fast path and off it.</summary>
public sealed class MisreadTests : IDisposable
{
    private const string Header = "resource,timestamp,expected_mw,actual_mw";

    private static readonly ScanPlan[] Plans = [new() { Threads = 0 }, new() { Threads = 2, LeastPartBytes = 100, BlockBytes = 256 }];

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("A,13/06/2024 10:00:00,1,Bad")]
    [InlineData("B,13/06/2024 10:00:00,1,2")]
    public void One_date_that_can_only_be_day_first_makes_the_whole_file_so(string last) =>
        Assert.Equal("2024-06-01 hour ending 11: 1", Scored(Samples + Rows("01/06/2024", "") + last, ReadOptions.Default));

    [Theory]
    [InlineData("A,6/13/2024 10:00:00,1,2\nB,13/6/2024 10:00:00,1,2", "line 53, column timestamp")]
    [InlineData("A,Sat 01/06/2024 11:00:00,1,2\nA,Sun 02/06/2024 11:00:00,1,2", "line 53, column timestamp")]
    public void Dates_that_disagree_on_their_order_refuse_the_whole_file(string last, string place) =>
        Refused(Samples + Rows("01/06/2024", "") + last, place, "DateOrder");

    [Theory]
    [InlineData("From 01/06/2024 to 30/06/2024\n" + Header, "", "line 1 has 30/06/2024")]
    [InlineData(Header + ",exported", ",25-06-2024 08:00", "line 2 has 25-06-2024")]
    public void A_date_that_is_not_read_can_still_show_the_day_first(string top, string cell, string proof)
    {
        Refused($"{top}\n{Rows("01/06/2024", cell)}", proof, "StateDateOrder()");
        Assert.Equal("2024-06-01 hour ending 11: 1", Scored($"{top}\n{Rows("01/06/2024", cell)}", new() { DayFirst = true }));
    }

    [Theory]
    [InlineData("WO24-05-2024")]
    [InlineData("24-05-1234")]
    public void A_number_in_a_note_is_not_a_date(string note) =>
        Assert.Equal("2024-01-06 hour ending 11: 1", Scored($"{Header},note\n{Rows("01/06/2024", "," + note)}", ReadOptions.Default));

    [Fact]
    public void An_estimated_time_is_not_an_Eastern_one() => Assert.Equal(
        "2024-05-06 hour ending 11: 1",
        Scored(Samples.Replace("timestamp", "Est. Time") + Rows("2024-05-06", ""), Mapping("timestamp", "Est. Time")));

    [Fact]
    public void Dates_that_fit_both_orders_are_read_month_first_with_a_warning_on_the_fast_path_too()
    {
        var file = folder.Write("a.csv", $"Exported 2024-06-25, v13.1.24\n{Samples}{Rows("01/06/2024", "")}");
        var warnings = new FaultList();
        using var files = new TelemetryFiles([file], ReadOptions.Default, Plans[1], Token);

        Assert.True(files.Read(_ => new OrderedRun(), warnings).Scanned);
        Assert.Contains("line 3, column timestamp, value \"01/06/2024 10:00:00\": Read with the month first", Assert.Single(warnings.Lines()));
    }

    [Theory]
    [InlineData("Good")]
    [InlineData("OK")]
    [InlineData("192")]
    public void A_historians_verdicts_headed_Status_do_not_pass_as_Resource_Statuses(string good)
    {
        var text = $"{Header},Status\n{Rows("2024-05-06", "," + good)}A,2024-05-06 10:59:00,1,0,Bad\n";

        Refused(text, "line 2, column Status", "MapThisColumn(quality)");
        Assert.Equal("2024-05-06 hour ending 11: 1", Scored(text, Mapping("quality", "Status")));
    }

    [Theory]
    [InlineData("Time (UTC)", true)]
    [InlineData("TimeUtc", true)]
    [InlineData("time_est", false)]
    public void Times_under_a_name_with_another_zone_are_not_taken_as_Central(string name, bool isClear)
    {
        var (text, options) = (Samples.Replace("timestamp", name) + Rows("2024-05-06", ""), Mapping("timestamp", name));

        if (isClear)
        {
            Assert.Equal("2024-05-06 hour ending 6: 1", Scored(text, options));
        }
        else
        {
            Refused(text, $"line 2, column {name}", "StateTimeZone()", options);
        }

        Assert.Equal("2024-05-06 hour ending 6: 1", Scored(text, options with { TimeZone = DateTimeZone.Utc }));
        Assert.Equal("2024-05-06 hour ending 6: 1", Scored(text.Replace(":00,", ":00Z,"), options));
    }

    [Fact]
    public void A_file_that_is_cut_off_in_its_last_row_is_refused_and_a_row_that_is_only_short_is_not()
    {
        var text = $"{Header},quality\n{Rows("2024-05-06", ",Good")}A,2024-05-06 10:59:00,1,2";

        Refused(text, "line 52", "cut off");
        Assert.Equal("2024-05-06 hour ending 11: 1", Scored(text + "\n", ReadOptions.Default));
    }

    public void Dispose() => folder.Dispose();

    private static string Rows(string day, string more) =>
        string.Concat(Enumerable.Range(0, 50).Select(minute => $"A,{day} 10:{minute:00}:00,1,2{more}\n"));

    private static ReadOptions Mapping(string ours, string theirs) => new() { Map = new Dictionary<string, string> { [ours] = theirs } };

    private void Refused(string text, string place, string advice, ReadOptions? options = null) => Assert.All(Plans, plan =>
    {
        var refusal = Naming.Of(Assert.Throws<RefusedException>(() => Score(text, options ?? ReadOptions.Default, plan)).Faults[0]);
        Assert.Contains(place, refusal);
        Assert.Contains(advice, refusal);
    });

    private string Scored(string text, ReadOptions options) => Assert.Single(
        Plans.Select(plan => Assert.Single(Score(text, options, plan).Resources[0].Hours))
            .Select(hour => $"{hour.Hour}: {hour.DifferenceMw:0.###}").Distinct());

    private ScoreResult Score(string text, ReadOptions options, ScanPlan plan) =>
        TelemetryScores.Score([folder.Write("a.csv", text)], options, plan, Token);
}
