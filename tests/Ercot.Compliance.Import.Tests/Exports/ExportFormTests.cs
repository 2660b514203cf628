using Ercot.Compliance.Import.Sources;
using static Ercot.Compliance.Import.Tests.Exports.Exported;

namespace Ercot.Compliance.Import.Tests.Exports;

/// <summary>Each file holds the same two samples of 15 January 2026, in another historian's form.</summary>
public sealed class ExportFormTests
{
    private const string First = "2026-01-15 10:00:00", Second = "2026-01-15 10:00:04";

    private static readonly string[] TheSamples = ["10:00:00 20 19.5", "10:00:04 20 21"];

    [Theory]
    [InlineData($"Time,SP,MW\n{First},20,19.5\n{Second},,21\n")]
    [InlineData($",sp,mw\n{First},20,19.5\n{Second},20,21\n")]
    [InlineData($"Timestamp,\\\\PISRV\\SP,MW.Value\n{First},20,19.5\n{Second},20,21\n")]
    [InlineData($"Time,SP,Time,MW\n{First},20,{First},19.5\n,,{Second},21\n")]
    [InlineData($"SP,,MW,\nTime,Value,Time,Value\n{First},20,{First},19.5\n,,{Second},21\n")]
    [InlineData($"TagName,DateTime,Value\nMW,{Second},21\nSP,{First},20\nMW,{First},19.5\n")]
    [InlineData($"tag,time,value\n,,-\nMW,{Second},21\nSP,{First},20\nMW,{First},19.5\n")]
    [InlineData($"tagpath,t_stamp,floatvalue,intvalue\nSP,{First},,20\nMW,{First},19.5,\nMW,{Second},,21\n")]
    [InlineData($"Time,SP,MW [kW]\n{First},20,19500\n{Second},20,21000\n")]
    [InlineData($"Time,SP,MW\n,MW,W\n{First},20,19500000\n{Second},20,21000000\n")]
    [InlineData($"Time,SP,MW\n{First},20 MW,19500 kW\n{Second},20,21 MW\n")]
    [InlineData($"tag,time,value,unit\nSP,{First},20,MW\nMW,{First},19500,kW\nMW,{Second},21000,kW\n")]
    [InlineData($"All values in kW\nTime,SP,MW\n{First},20000,19500\n{Second},20000,21000\n")]
    [InlineData("UTCTime,SP,MW\n2026-01-15 16:00:00,20,19.5\n2026-01-15 16:00:04,20,21\n")]
    [InlineData("Time zone: America/New_York\nTime,SP,MW\n2026-01-15 11:00:00,20,19.5\n2026-01-15 11:00:04,20,21\n")]
    [InlineData("Time,SP,MW\n1768492800,20,19.5\n1768492804.000,20,21\n")]
    [InlineData("Time,SP,MW\n1768492800000,20,19.5\n1768492804000000000,20,21\n")]
    [InlineData("Date,Time,SP,MW\n1/15/2026,10:00:00 AM,20,19.5\n1/15/2026,10:00:04 AM,20,21\n")]
    [InlineData("Time,SP,MW\n2026-01-15T16:00:00+00:00[Etc/UTC],20,19.5\n2026-01-15 10:00:04 CPT,20,21\n")]
    [InlineData("Time;SP;MW\n15/01/2026 10:00:00;20;19,5\n15/01/2026 10:00:04;20;21\n")]
    [InlineData($"#group,false,false,false\n,_field,_time,_value\n,SP,{First},20\n,MW,{First},19.5\n,MW,{Second},21\n")]
    [InlineData($"Time,SP,MW\n----,--,--\n{First},20,19.5\n{Second},20,21\n\n(2 rows affected)\n")]
    [InlineData($"Time,SP,MW\n{First},20,19.5\n{Second},20,21\nAverage,20,20.25\n")]
    [InlineData($"Time,SP,MW,Other\n{First},20,19.5,7\n{Second},20,21,8\n")]
    [InlineData($"resource,timestamp,expected_mw,Actual (kW)\nA,{First},20,19500\nA,{Second},20,21000\n")]
    public void A_form_is_read_as_it_was_meant(string file) => Assert.Equal(TheSamples, Export(file).Figures());

    [Theory]
    [InlineData("192", "24")]
    [InlineData("216", "0")]
    [InlineData("Good_Clamped", "Uncertain_LastUsableValue")]
    [InlineData("Good", "Error_Configuration")]
    [InlineData("0xC0", "Bad")]
    public void A_value_of_bad_quality_is_left_out(string good, string bad) => Assert.Equal(
        TheSamples,
        Export($"tag,time,value,quality\nSP,{First},20,{good}\nMW,{First},19.5,{good}\nMW,{First}.5,77,{bad}\nMW,{Second},21,{good}\n").Figures());

    [Theory]
    [InlineData("-9999")]
    [InlineData("32767")]
    [InlineData("-99999.0")]
    [InlineData("3.4028235E38")]
    [InlineData("NA")]
    [InlineData("[-11059] No Good Data For Calculation")]
    public void What_stands_for_no_value_is_left_out_and_told(string value)
    {
        var batch = Export($"Time,SP,MW\n{First},20,19.5\n{First}.5,,{value}\n{Second},,21\n");
        Assert.Equal(TheSamples, batch.Figures());
        Assert.Contains("line 3", Assert.Single(batch.Warnings.Lines()));
    }

    [Theory]
    [InlineData("9999", "9.999")]
    [InlineData("-9999", null)]
    public void In_kW_such_a_number_stands_only_near_the_other_values(string kw, string? mw) => Assert.Equal(
        mw is null ? ["10:00:00 10 9.9"] : ["10:00:00 10 9.9", $"10:00:04 10 {mw}"],
        Export($"Time,SP,MW (kW)\n{First},10,9900\n{Second},,{kw}\n").Figures());

    [Theory]
    [InlineData($"Time,SP,MW (Mvar)\n{First},20,19.5\n", "this is in Mvar")]
    [InlineData($"Time,SP,MW\n,MW,MWh\n{First},20,19.5\n", "this is in MWh")]
    [InlineData($"Time,SP,MW\n{First},20,19500\n", "If it is in kW or W")]
    [InlineData($"Time zone: Plant time\nTime,SP,MW\n{First},20,19.5\n", "TimeZone")]
    [InlineData($"tag,time,value,quality\nSP,{First},20,0\nMW,{First},19.5,0\n", "StateQualityScale")]
    [InlineData($"tag,time,value\nSP,{First},20\nMW,{First},19.5\nMW,{First},19.6\n", "two values")]
    [InlineData($"Time,X1,X2\n{First},20,19.5\n", "none of its tags: X1 and X2")]
    [InlineData($"Time,MW\n{First},19.5\n", "no samples without expected_mw")]
    [InlineData($"Time,SP,MW\n{First},20,19.5\n,20,20\n", "summary row")]
    [InlineData($"resource,timestamp,expected_mw,actual_mw,status\nA,{First},20,19.5,8\n", "This status is a number")]
    public void What_is_in_doubt_is_refused_with_its_cause(string file, string cause) => Assert.Contains(cause, Export(file).Refusal());

    [Fact]
    public void A_column_that_is_the_quality_of_no_tag_is_named()
    {
        var batch = Export($"Time,SP,MW,MW.Quality,UNIT.STATUS\n{First},20,19.5,Good,1\n{First}.5,,77,Bad,1\n{Second},,21,Good,1\n");

        Assert.Equal(TheSamples, batch.Figures());
        Assert.Contains(batch.Warnings.Lines(), line => line.EndsWith("no such tag: UNIT.STATUS.", StringComparison.Ordinal));
    }

    [Fact]
    public void Options_settle_a_quality_scale_and_a_Resource()
    {
        var zeroGood = new ReadOptions { Quality = QualityScale.ZeroGood };
        Assert.Equal(TheSamples[..1], Export($"tag,time,value,quality\nSP,{First},20,0\nMW,{First},19.5,0\n", options: zeroGood).Figures());
        Assert.Equal(TheSamples[..1], Read($"timestamp,expected_mw,actual_mw\n{First},20,19.5\n", new() { Resource = "A" }).Figures());
    }

    [Fact]
    public void A_workbook_is_read_as_its_text_would_be() => Assert.Equal(TheSamples, Export(Workbook.Of(
        ("S", [["Time", "SP", "MW"], [new DateTime(2026, 1, 15, 10, 0, 0), 20, 19.5], [new DateTime(2026, 1, 15, 10, 0, 4), null, 21]]))).Figures());

    [Theory]
    [InlineData(true, 16)]
    [InlineData(false, 10)]
    public async Task Parquet_times_are_UTC_only_if_the_file_says_so(bool isUtc, int hour)
    {
        var at = new DateTime(2026, 1, 15, hour, 0, 0);
        var file = await ParquetFile.WideAsync(isUtc, (at.AddSeconds(-4), null, null), (at, 20, 19.5f), (at.AddSeconds(4), null, 21));

        Assert.Equal(TheSamples, Export(file).Figures());
        Assert.Contains("Parquet file is damaged", Export(file[..^9]).Refusal());
    }
}
