using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Frequency;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Telemetry;

public class TelemetryTableTests
{
    private const string Full = "resource,timestamp,expected_mw,actual_mw,regulating,quality\n";

    [Theory]
    [InlineData("10,Bad,Y,")]
    [InlineData("I/O Timeout,10,Y,")]
    [InlineData("10,,Y,")]
    [InlineData("10,#N/A,Y,")]
    [InlineData("10,10,,")]
    [InlineData("10,0,Y,Bad")]
    public void A_bad_sample_is_left_out_and_counted(string cells)
    {
        var batch = Read(Full + $"A,2024-05-06 10:00:00,10,11,Y,Good\nA,2024-05-06 10:00:04,{cells}");

        Assert.Equal(["A 2024-05-06T10:00:00-05:00 10 11"], batch.Contents());
        Assert.Equal("file.csv, line 3: Left out 1 bad or empty sample.", Assert.Single(batch.Warnings.Lines()));
    }

    [Fact]
    public void A_bad_frequency_is_left_out_and_counted()
    {
        var (file, warnings) = (Upload(Utf8("time,frequency\n2026-01-01 10:00,60\n2026-01-01 10:01,Bad")), new FaultList());

        Assert.Single(FrequencyFiles.Read([file], ReadOptions.Default, warnings, Token));
        Assert.Equal(["file.csv, line 3: Left out 1 bad or empty sample."], warnings.Lines());
    }

    [Theory]
    [InlineData("10,1O,Y,", "actual_mw")]
    [InlineData("10,Bad,perhaps,", "regulating")]
    [InlineData("10,10,Y,0", "quality")]
    public void A_value_that_is_no_known_mark_is_refused(string cells, string column) =>
        Assert.Contains($"column {column}", Read(Full + $"A,2024-05-06 10:00:04,{cells}").Refusal());

    [Theory]
    [InlineData("00:30 01:00 01:30 01:00 01:30 02:00", "-05 -05 -05 -06 -06 -06")]
    [InlineData("02:00 01:30 01:00 01:30 01:00 00:30", "-06 -06 -06 -05 -05 -05")]
    [InlineData("00:59 01:59 01:00", "-05 -05 -06")]
    [InlineData("01:00 01:01 01:00 01:01", "-05 -05 -06 -06")]
    [InlineData("00:00 01:00 01:00 02:00", "-05 -05 -06 -06")]
    public void Row_order_places_the_repeated_hour(string times, string offsets)
    {
        var batch = OnLongDay(times);

        Assert.Equal(
            times.Split(' ').Zip(offsets.Split(' ')).Select((pair, row) => $"A 2024-11-03T{pair.First}:00{pair.Second}:00 0 {row}").Order(),
            batch.Contents().Where(line => line.StartsWith('A')).Order());
    }

    [Theory]
    [InlineData("01:30")]
    [InlineData("00:30 01:00 01:30 02:00")]
    [InlineData("01:00 01:00")]
    [InlineData("01:59 01:00")]
    [InlineData("00:30 01:00 01:00 01:30 01:30 02:00")]
    [InlineData("00:30 01:00 01:10 01:05 01:15 02:00")]
    [InlineData("00:30 01:40 01:00 01:50 01:10 02:00")]
    [InlineData("00:30 01:40 01:00 02:00 00:10")]
    public void A_repeated_hour_that_row_order_does_not_place_is_refused(string times) =>
        Assert.All([OnLongDay(times).Faults.Lines()[0], OnLongDay(times).Faults.Lines()[1]], fault => Assert.Contains("comes twice", fault));

    [Fact]
    public void Bare_rows_before_flagged_ones_are_the_first_run() => Assert.Equal(
        ["A 2024-11-03T01:10:00-05:00 0 1", "A 2024-11-03T01:10:00-06:00 0 2"],
        Read("resource,timestamp,expected_mw,actual_mw,DSTFlag\nA,2024-11-03 01:10,0,1,\nA,2024-11-03 01:10,0,2,Y").Contents());

    /// <summary>Two Resources, interleaved, whose output is the number of the row.</summary>
    private static FactBatch OnLongDay(string times) =>
        Read(Samples + string.Concat(times.Split(' ').Select((time, row) => $"A,2024-11-03 {time},0,{row}\nB,2024-11-03 {time},0,{row}\n")));
}
