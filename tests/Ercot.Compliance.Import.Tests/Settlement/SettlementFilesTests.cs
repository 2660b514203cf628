using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Settlement;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Settlement;

public class SettlementFilesTests
{
    private const string Positions = "qse,operating_day,hour_ending,repeated_hour,interval,rtaml_mwh,rtdcexp_mw,daep_mw,daes_mw,ruccapcredit_mw\n";

    [Theory]
    [InlineData("2024-03-10,2,,4", "2024-03-10T01:45:00-06:00")]
    [InlineData("2024-03-10,4,,1", "2024-03-10T03:00:00-05:00")]
    [InlineData("2024-11-03,2,N,2", "2024-11-03T01:15:00-05:00")]
    [InlineData("2024-11-03,2,Y,2", "2024-11-03T01:15:00-06:00")]
    [InlineData("2024-11-03,24,,4", "2024-11-03T23:45:00-06:00")]
    public void An_interval_is_placed_on_both_clock_change_days(string interval, string start) =>
        Assert.Equal(start, Assert.Single(Settle($"{Positions}A,{interval},1,0,0,0,0").Ruc.Positions).Interval.Start.Iso());

    [Theory]
    [InlineData("2024-03-10,3,,1,1,0,0,0,0", "no hour ending 3")]
    [InlineData("2024-11-03,2,,1,1,0,0,0,0", "hour ending 2 twice")]
    [InlineData("2024-11-03,25,,1,1,0,0,0,0", "Expected 1 to 24")]
    [InlineData("2024-07-16,2,Y,1,1,0,0,0,0", "Expected N")]
    [InlineData("2024-07-16,2,,5,1,0,0,0,0", "Expected 1, 2, 3 or 4")]
    [InlineData("2024-07-16,2,,1,,0,0,0,0", "line 2, column rtaml_mwh: Expected a value")]
    [InlineData("2024-07-16,2,,1,1,0,-1,0,0", "column daep_mw")]
    public void A_bad_row_is_refused_with_its_place(string row, string problem) =>
        Assert.Contains(problem, Assert.Throws<RefusedException>(() => Settle($"{Positions}A,{row}")).Message);

    [Theory]
    [InlineData("$126.09", 126.09)]
    [InlineData("-$126.09", -126.09)]
    [InlineData("\"($1,126.09)\"", -1126.09)]
    public void An_amount_may_have_a_dollar_sign_and_a_quantity_may_not(string cell, decimal dollars)
    {
        const string start =
            "resource,qse,operating_day,hour_ending,interval,cause,bp_mw,rtspp,rtmg_mwh,ercot_emreamt\nU,Q,2024-07-16,2,1,test,1,$22,";

        Assert.Equal(dollars, Assert.Single(Settle($"{start}44,{cell}").Emergency.Intervals).ErcotEmreamt);
        Assert.Contains("rtmg_mwh", Assert.Throws<RefusedException>(() => Settle($"{start}{cell},1")).Message);
    }

    [Fact]
    public void A_calculation_without_its_main_table_is_refused() => Assert.Contains(
        "emergency-intervals", Assert.Throws<RefusedException>(() => Settle($"{Positions}A,2024-07-16,2,,1,1,0,0,0,0").Emergency).Message);

    [Fact]
    public void The_import_refuses_a_settlement_table_that_it_is_handed() =>
        Assert.Contains("settle", Read($"{Positions}A,2024-07-16,2,,1,1,0,0,0,0").Refusal());

    private static SettlementFiles Settle(string text) => SettlementFiles.Read([Upload(Utf8(text))], ReadOptions.Default, Token);
}
