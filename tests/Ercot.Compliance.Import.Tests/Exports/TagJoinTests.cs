using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;
using static Ercot.Compliance.Import.Tests.Exports.Exported;

namespace Ercot.Compliance.Import.Tests.Exports;

public sealed class TagJoinTests
{
    private const string HeldTags = "SP,A,expected_mw,,,600\nMW,A,actual_mw,,,600\n";

    [Fact]
    public void A_mean_goes_by_time_and_a_value_carries_into_the_next_intervals_until_it_runs_out()
    {
        var intervals =
            IntervalMeter.Measure([.. Export(Long("SP 00:00 100", "MW 00:00 100", "MW 04:00 130", "MW 04:30 160"), HeldTags).SamplesOf()]);

        // 100 MW for 240 s, and 130 and 160 for 30 s each. The set point runs out at 10:10.
        Assert.Equal([(100, 109), (100m, 160m)], intervals.Select(interval => (interval.SetPointMw, interval.PowerMw)));
    }

    [Fact]
    public void A_gap_stays_a_gap_after_a_bad_value_and_after_a_hold()
    {
        var batch = Export(Long("SP 00:00 10", "MW 00:10 1", "MW 00:20 Bad", "MW 00:30 2", "MW 01:10 3", "SP 01:30 11"));

        Assert.Equal(["10:00:10 10 1", "10:00:30 10 2", "10:01:30 11 3"], batch.Figures());
        Assert.Equal([10_000, 30_000, 40_000], batch.SamplesOf().Select(row => row.Sample.HeldMilliseconds));
        Assert.Contains(batch.Warnings.Lines(), line => line.Contains("SP had no value for more than 60 s"));
    }

    [Fact]
    public void A_row_of_the_table_scales_converts_decodes_and_knows_its_missing_number()
    {
        const string tags = "SP,A,expected_mw\nMW,A,actual_mw,kW,-1,,555\nST,A,status,,,,,1=ON; 2=ONTEST\nR,A,regulating\nHZ,*,frequency_hz\n";
        var rows = Export(
            Long("SP 00:00 10", "MW 00:00 -9500", "ST 00:00 2", "R 00:00 OFF", "HZ 00:00 59.95", "HZ 00:04 0", "R 00:04 ON", "MW 00:08 555"), tags);

        Assert.Equal(
            [(9.5m, false, "ONTEST", 59.95m), (9.5m, true, "ONTEST", (decimal?)null)],
            rows.SamplesOf().Select(row => (row.Sample.ActualMw, row.Sample.Regulating, row.Conditions.Status, row.Conditions.FrequencyHz)));
    }

    [Theory]
    [InlineData("MW,A,actual_mw,kW\n", "Time,SP,MW [MW]", "the tags table in kW")]
    [InlineData("MW,A,actual_mw,,0.001\n", "Time,SP,MW [kW]", "a second time")]
    [InlineData("MW,A,actual_mw\nST,A,status\n", "Time,SP,ST", "This status is a number")]
    [InlineData("MW,A,actual_mw\nST,A,status,,,,,1=ON\n", "Time,SP,ST", "do not have this code")]
    [InlineData("MW,A,actual_mw\nMW,B,actual_mw\n", "Time,SP,MW", "gives MW to A and B")]
    [InlineData("MW,A,actual\nX,A,output\n", "Time,SP,MW", "Expected expected_mw, actual_mw")]
    public void A_table_that_does_not_fit_the_file_is_refused(string tags, string header, string cause) =>
        Assert.Contains(cause, Export($"{header}\n2026-01-15 10:00,20,8\n", "SP,A,expected_mw\n" + tags).Faults.Lines()[0]);

    [Fact]
    public void Tags_in_files_of_their_own_are_joined_and_a_sample_cites_its_output()
    {
        Input[] files =
        [
            Upload(Utf8(Long("MW 00:00 1", "MW 00:04 2")), "mw.csv"), Upload(Utf8(TagsHeader + UsualTags), "tags.csv"),
            Upload(Utf8(Long("SP 00:02 10")), "sp.csv"),
        ];
        var batch = FactFiles.Read(files, ReadOptions.Default, Token);

        Assert.Equal(["10:00:02 10 1", "10:00:04 10 2"], batch.Figures());
        Assert.Equal([("mw.csv", 2), ("mw.csv", 3)], batch.SamplesOf().Select(row => (row.File, row.Sample.Line)));
    }

    [Fact]
    public void The_order_of_rows_places_even_a_tag_that_changes_once_in_the_repeated_hour()
    {
        var file = "Time,SP,MW\n" + string.Concat(
            "00:59:59,5,1 01:30:00,,2 01:59:00,,3 01:00:00,,4 01:30:00,6,5 02:00:00,,6".Split(' ').Select(row => $"2026-11-01 {row}\n"));
        var rows = Export(file, "SP,A,expected_mw,,,9000\nMW,A,actual_mw,,,1\n").SamplesOf().FindAll(row => row.Sample.CarriedMilliseconds == 0);

        Assert.Equal(
            ["00:59:59-05:00 5", "01:30:00-05:00 5", "01:59:00-05:00 5", "01:00:00-06:00 5", "01:30:00-06:00 6", "02:00:00-06:00 6"],
            rows.Select(row => $"{row.At.Iso()[11..]} {row.Sample.ExpectedMw}"));
    }

    [Fact]
    public void Many_points_in_any_order_join_as_they_do_in_order()
    {
        var random = new Random(3);
        string[] points =
            [.. Enumerable.Range(0, 3000).Select(second => $"{(second % 3 == 0 ? "SP" : "MW")} {second / 60:00}:{second % 60:00} {second % 97}")];
        var inOrder = Export(Long(points)).Figures();
        random.Shuffle(points);

        Assert.Equal(inOrder, Export(Long(points)).Figures());
        Assert.Equal("10:49:59 87 89", inOrder[2998]);
    }

    [Theory]
    [InlineData("-2147.483647")]
    [InlineData("2147.483648")]
    [InlineData("0.000000000001")]
    public void A_point_comes_back_exactly_from_a_page_on_disk(string mw)
    {
        string[] points =
            ["SP 00:00 1", .. Enumerable.Range(0, 600).Select(second => $"MW {second / 60:00}:{second % 60:00} {(second == 7 ? mw : 5)}")];
        var rows = Export(Long(points), HeldTags).SamplesOf();

        Assert.Equal([(5, 9), (decimal.Parse(mw), 10), (5m, 11)], rows[6..9].Select(row => (row.Sample.ActualMw, row.Sample.Line)));
    }

    /// <summary>From points such as "SP 04:30 160", in the hour from 10:00.</summary>
    private static string Long(params string[] points) => "tag,time,value\n"
        + string.Concat(points.Select(point => point.Split(' ')).Select(cells => $"{cells[0]},2026-01-15 10:{cells[1]},{cells[2]}\n"));
}
