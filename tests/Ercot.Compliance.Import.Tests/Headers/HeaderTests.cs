using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Headers;

public class HeaderTests
{
    [Theory]
    [InlineData("resource,timestamp,expected_mw", "The nearest table is telemetry, for which the header lacks actual_mw.")]
    [InlineData("resource,service,at", "lacks")]
    [InlineData("colour,size,price", "No header was recognised")]
    [InlineData("resource,timestamp,expected_mw,actual_mw,regulatng", "column regulatng: This looks like regulating")]
    [InlineData("resource,service,at,load_mw,retset", "This looks like retest")]
    [InlineData("resource,timestamp,expected_mw,actual_mw,Actual MW", "has this column twice")]
    [InlineData("resource,service,at,window_strat,expected_mw_30,actual_mw_30", "test-readings, for which the header lacks window_start")]
    [InlineData("resource,service,at,load_mw,returned_mw", "fits both deployments and recalls")]
    public void A_doubtful_header_is_refused(string header, string expected) => Assert.Contains(expected, Read(header).Refusal());

    [Fact]
    public void An_unknown_column_is_named_in_a_warning() => Assert.EndsWith(
        "has no such column: expected_mw_15 and site.", Assert.Single(Read("resource,service,at,load_mw,expected_mw_15,site").Warnings.Lines()));

    [Fact]
    public void A_header_alone_is_a_table_of_no_rows() => Assert.Equal(0, Assert.Single(Read(Samples).Files).Rows);

    [Fact]
    public void A_map_and_a_zone_read_a_historians_own_names_and_clock()
    {
        var options = new ReadOptions
        {
            Map = new Dictionary<string, string> { ["resource"] = "Tag", ["timestamp"] = "Time (UTC)", ["actual_mw"] = "net mw" },
            TimeZone = DateTimeZone.Utc,
        };

        var batch = Read("Tag,Time (UTC),Expected MW,actual_mw,Net MW\nA,2024-05-06 15:00:04,10,99,11", options);

        Assert.Equal(["A 2024-05-06T10:00:04-05:00 10 11"], batch.Contents());
    }

    [Theory]
    [InlineData("regulatng", "actual_mw", "The nearest known name is regulating.")]
    [InlineData("regulating", "AGC", "No table that was read has a column of this name.")]
    public void A_mapping_that_does_nothing_is_refused(string ours, string theirs, string expected) =>
        Assert.Contains(expected, Read(Samples, new() { Map = new Dictionary<string, string> { [ours] = theirs } }).Refusal());
}
