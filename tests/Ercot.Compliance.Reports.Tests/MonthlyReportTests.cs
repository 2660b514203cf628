using System.Text.Json;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Serialization;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Reports.Tests;

public class MonthlyReportTests
{
    [Theory]
    [ClassData<LaidOutFormats>]
    public void It_gives_its_findings_and_what_they_rest_on(string format)
    {
        var report = Fleet.OfTwo();
        var words = Words(report, format);

        Assert.Contains("2 Resources scored: 1 passed, 1 failed", words);
        Assert.Contains("Not issued. Later facts may change it.", words);
        Assert.Contains($"nodal: {Fleet.Rulebook.Title}", words);
        Assert.Contains("Ledger position 4217", words);
        Assert.Contains("Representative", words);
        Assert.DoesNotContain("still open", words);
        Assert.Equal(4, report.Incidents.Count + report.Disqualifications.Count);
        Assert.All(report.Incidents.Concat(report.Disqualifications), entry => Assert.Contains(entry.Explanation, words));
    }

    [Fact]
    public void The_note_on_shares_says_how_they_are_rounded()
    {
        Assert.Equal((94.17m, 97.99m), (Say.Percent(113, 120), Say.Percent(97_996, 100_000)));
        Assert.Contains("shown to two places but never rounded up to a whole tenth", Words(Fleet.OfTwo(), nameof(Format.Table)));
    }

    [Theory]
    [ClassData<LaidOutFormats>]
    public void An_open_month_says_so(string format)
    {
        var words = Words(Fleet.ReportAsOf(new(2024, 5, 20), Fleet.Troubled()), format);

        Assert.Contains("This month is still open. The figures run through 2024-05-20.", words);
        Assert.Contains("1 Resource scored so far: 0 at or above the mark, 1 below it", words);
    }

    [Theory]
    [ClassData<LaidOutFormats>]
    public void A_later_revision_lists_its_differences(string format)
    {
        var words = Words(Fleet.OfTwo() with { Issue = new(2, Fleet.At(2024, 6, 5, 9), "alice", ["An incident was withdrawn."]) }, format);

        Assert.Contains("Issued as revision 2, which replaces revision 1.", words);
        Assert.Contains("Differences from revision 1", words);
        Assert.Contains("An incident was withdrawn.", words);
    }

    [Theory]
    [ClassData<LaidOutFormats>]
    public void Facts_that_changed_since_issue_are_flagged_and_only_then(string format)
    {
        var changed = Words(Fleet.OfTwo() with { SinceIssue = new(3, ["An hour was corrected."]) }, format);
        var same = Words(Fleet.OfTwo() with { SinceIssue = new(3, []) }, format);

        Assert.Contains("Facts have changed since revision 3 was issued.", changed);
        Assert.Contains("An hour was corrected.", changed);
        Assert.Contains("it agrees with issued revision 3.", same);
        Assert.DoesNotContain("have changed", same);
    }

    [Theory]
    [InlineData("Table")]
    [InlineData("Html")]
    [InlineData("Pdf")]
    [InlineData("Xlsx")]
    public void Empty_sections_say_so(string format)
    {
        var words = Words(Fleet.Report(), format);
        string[] sentences =
        [
            "No Resource was registered.", "No Regulation hour was scored.", "No RRS deployment is on record.",
            "No Non-Spin deployment is on record.", "No incidents.", "No warnings.", "No disqualifications.",
            "none can ask for the exemption.", "No term ends within 180 days.",
        ];

        Assert.All(sentences, sentence => Assert.Contains(sentence, words));
    }

    [Theory]
    [ClassData<LaidOutFormats>]
    public void The_report_of_one_QSE_names_no_other(string format)
    {
        var words = Words(Fleet.OfTwo().For("qalamo"), format);

        Assert.Contains("QSE QALAMO", words);
        Assert.DoesNotContain("BRAZOS", words);
    }

    [Fact]
    public void JSON_is_the_model_itself() => Assert.Equal(
        JsonSerializer.Serialize(Fleet.OfTwo(), Json.Output) + "\n", MonthlyReportFile.Render(Fleet.OfTwo(), Format.Json).Utf8());

    [Fact]
    public void CSV_is_one_rectangle_in_which_an_unscored_month_has_no_share()
    {
        var sections = MonthlyReportFile.Render(Fleet.OfTwo(), Format.Csv).Csv().ToLookup(row => row["section"]);
        var february = sections["regulation_months"].Single(row => row["resource"] == "BRAZOS_UNIT7" && row["month"] == "2024-02");

        Assert.Equal([("99", "pass"), ("96", "fail")], sections["regulation"].Select(row => (row["acceptable_percent"], row["result"])));
        Assert.Equal("Compliance Representative, Resource Entity and TRE", sections["incidents"].First()["must_be_told"]);
        Assert.Equal("2024-05-06T14:00:00-05:00", Assert.Single(sections["rrs"])["at"]);
        Assert.Equal(("", "not-assessed"), (february["acceptable_percent"], february["result"]));
    }

    [Fact]
    public void CSV_has_the_same_columns_whatever_the_month_holds() => Assert.Equal(
        MonthlyReportFile.Render(Fleet.OfTwo(), Format.Csv).Csv()[0].Keys, MonthlyReportFile.Render(Fleet.Report(), Format.Csv).Csv()[0].Keys);

    [Fact]
    public void Text_fits_100_columns_even_with_long_names()
    {
        var text = MonthlyReportFile.Render(Fleet.Report(Fleet.Troubled(new('R', 130), new('Q', 40))), Format.Table).Utf8();

        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 100));
    }

    [Theory]
    [ClassData<LaidOutFormats>]
    public void Reports_rendered_side_by_side_read_as_they_do_alone(string name)
    {
        var (market, format) = (Fleet.Of(120), Enum.Parse<Format>(name));
        var reports = market.Qses.Select(row => market.For(row.Qse)).ToList();
        var together = reports.AsParallel().AsOrdered().WithDegreeOfParallelism(6)
            .Select(report => MonthlyReportFile.Render(report, format)).ToList();

        Assert.Equal(reports.Select(report => Words(report, name)), together.Select(file => file.Words(format)));
    }

    private static string Words(MonthlyReport report, string name)
    {
        var format = Enum.Parse<Format>(name);
        return MonthlyReportFile.Render(report, format).Words(format);
    }
}
