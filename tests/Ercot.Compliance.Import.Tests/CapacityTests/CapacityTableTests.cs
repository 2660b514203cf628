using Ercot.Compliance.Domain.CapacityTests;

namespace Ercot.Compliance.Import.Tests.CapacityTests;

public class CapacityTableTests
{
    private const string Output = "resource,test_at,timestamp,unit,net_mw\n";
    private const string Tests = "resource,at,until,hsl_mw,lsl_mw\n";
    private const string Filings = "resource,at,filing,season,hsl_mw\n";
    private const string Start = "A,2024-07-16T14:00,2024-07-16T14:00";
    private const string Later = "A,2024-07-16T14:00,2024-07-16T14:01";

    [Fact]
    public void The_units_of_a_combined_cycle_configuration_are_added_up_in_order_of_time()
    {
        var output = Read($"{Output}{Later},GT,110\n{Later},ST,52.5\n{Start},ST,50\n{Start},GT,100\n{Start},gt,100").Only<TestOutput>();

        Assert.Equal([new(0, 150), new(60, 162.5m)], output.Samples.ToList());
    }

    [Fact]
    public void A_bad_sample_leaves_out_its_instant_with_a_warning()
    {
        var batch = Read($"{Output}{Start},GT,100\n{Start},ST,50\n{Later},GT,Bad\n{Later},ST,50");

        Assert.Equal(new(0, 150), Assert.Single(batch.Only<TestOutput>().Samples));
        Assert.Contains("line 4", Assert.Single(batch.Warnings.Lines()));
    }

    [Theory]
    [InlineData("2024-03-10T01:50", "2024-03-10T03:10", "N")]
    [InlineData("2024-11-03T01:50-05:00", "2024-11-03T01:10", "Y")]
    public void Samples_keep_their_true_distance_across_both_clock_changes(string testAt, string timestamp, string repeated) => Assert.Equal(
        1200, Read($"resource,test_at,timestamp,repeated_hour,net_mw\nA,{testAt},{timestamp},{repeated},5").Only<TestOutput>().Samples[0].Second);

    [Fact]
    public void A_retest_of_capacity_is_requested_in_the_events_table() =>
        Assert.Equal("Mill mended", Read($"{Events}A,2024-07-16T19:00,retest-requested,Capacity,Mill mended").Only<RetestRequest>().Note);

    [Theory]
    [InlineData(Events + "A,2024-07-16,test-passed,capacity,", "Only retest-requested")]
    [InlineData(Output + Start + ",GT,1\n" + Start + ",ST,1\n" + Later + ",GT,1", "\"ST\" has none")]
    [InlineData(Output + Start + ",,1\n" + Start + ",,2", "Line 2 gives another value")]
    [InlineData(Output + "A,2024-07-16T14:00,2024-08-16T14:00,,1", "within 48 hours")]
    [InlineData(Tests + Start + ",400,", "column until")]
    [InlineData(Tests + "A,2024-07-16T14:00,2024-07-18T14:01,400,", "column until")]
    [InlineData(Tests + Later + ",99,100", "column hsl_mw")]
    [InlineData("resource,at,from_mw,mw_per_minute\nA,2024-01-01,100,0", "column mw_per_minute")]
    [InlineData(Filings + "A,2024-06-10,seasonal-hsl,summer,", "seasonal-hsl needs it")]
    [InlineData(Filings + "A,2024-06-10,test-form,summer,", "test-form does not use it")]
    public void A_row_that_breaks_a_rule_is_refused(string file, string problem) => Assert.Contains(problem, Read(file).Refusal());
}
