using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports.Tests;

public class ExplanationTests
{
    private static readonly Explanation Explanation = Audit.Explanation();

    [Theory]
    [ClassData<PageFormats>]
    public void It_walks_from_the_state_down_to_the_lines_of_the_files(string name)
    {
        var format = Enum.Parse<Format>(name);
        var rest = ExplanationFile.Render(Explanation, format).Words(format);
        string[] steps =
        [
            Explanation.StreamHash, "RRS: disqualified", "2024-05-06 14:00 incident/rrs-deployment", "Rule 8.1.2.4.2(1)(d).",
            "rrs-tolerance-mw = 5 MW", "actual 94.8 MW", "From corrections.csv, line 2; recorded by bob at 2024-06-03 11:00 (commit 7).",
            "Reason given: \"Meter recalibrated\".", "Superseded:", "actual 98.4 MW", "From deployments.csv, line 14; recorded by alice",
            "Compliance Representative: delivered", "TRE: NOT delivered, given up after 5 attempts", "disputed by dana",
            "Withdrawn facts", "Wrong unit", Audit.Hash("deployments.csv"), Explanation.Readings[0].Text,
        ];

        foreach (var step in steps)
        {
            Assert.Contains(step, rest);
            rest = rest[rest.IndexOf(step, StringComparison.Ordinal)..];
        }
    }

    [Fact]
    public void Text_fits_100_columns() =>
        Assert.All(ExplanationFile.Render(Explanation, Format.Table).Utf8().Split('\n'), line => Assert.InRange(line.Length, 0, 100));

    [Fact]
    public void An_hour_has_its_file_and_line_on_its_own_row()
    {
        var rows = ExplanationFile.Render(Explanation, Format.Table).Utf8().Split('\n').Where(line => line.Contains("-5.2  unacceptable")).ToList();

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Matches(@"\.csv, line \d+$", row));
    }

    [Fact]
    public void What_became_of_a_notice_continues_its_sentence() =>
        Assert.Matches(@"raised at [\d-]+ \d\d:\d\d: \w", ExplanationFile.Render(Explanation, Format.Table).Words(Format.Table));

    [Fact]
    public void A_month_lists_its_first_bad_hours_counts_the_rest_and_sums_up_the_others_by_file()
    {
        var words = WordsOf(Month(4));

        Assert.Contains("60 hours unacceptable: the first 10 are listed below; 50 more", words);
        Assert.Equal(10, words.Split("-5.2 unacceptable").Length - 1);
        Assert.Contains("40 hours acceptable, from hours-2024-04.csv, within lines 62 to 101", words);
        Assert.Contains("No notice is on record.", words);
    }

    [Fact]
    public void A_corrected_hour_is_listed_with_what_it_replaced() =>
        Assert.Contains("Superseded: 2024-05-29 hour ending 22: 12.5 MW", WordsOf(Month(5)));

    [Fact]
    public void A_run_of_bad_hours_does_not_hide_one_that_was_left_out()
    {
        var (april, period) = (Month(4), Month(4).Periods[0]);
        period = period with { Scores = [.. period.Scores.SkipLast(1), period.Scores[^1] with { LeftOut = true }] };
        var words = WordsOf(april with { Periods = [period] });

        Assert.Contains("1.25 left out hours-2024-04.csv, line 101", words);
    }

    [Fact]
    public void CSV_has_every_hour_once_and_every_recording_of_a_fact()
    {
        var sections = ExplanationFile.Render(Explanation, Format.Csv).Csv().ToLookup(row => row["section"]);
        var deployment = sections["facts"].Where(row => row["key"].StartsWith("deployment/", StringComparison.Ordinal));

        Assert.Equal(300, sections["hours"].Count());
        Assert.Equal(67, sections["hours"].Count(row => row["difference_mw"] == "-5.2"));
        Assert.Equal([("superseded", "14"), ("stands", "2")], deployment.Select(row => (row["standing"], row["line"])).Distinct());
        Assert.Equal("", Assert.Single(sections["facts"], row => row["standing"] == "withdrawn")["line"]);
    }

    private static EntryEvidence Month(int month) =>
        Explanation.Services[0].Entries.Single(one => one.Entry.Reason == Reason.RegulationMonth && one.Entry.At == Fleet.At(2024, month + 1, 1));

    private static string WordsOf(EntryEvidence entry) =>
        ExplanationFile.Render(Explanation with { Services = [Explanation.Services[0] with { Entries = [entry] }] }, Format.Table)
            .Words(Format.Table);
}
