using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Sources;
using static Ercot.Compliance.Import.Tests.Disclosures.Disclosed;

namespace Ercot.Compliance.Import.Tests.Disclosures;

public class ScedTests
{
    private const string Start = "SCED Time Stamp,Repeated Hour Flag,QSE,DME,Resource Name,Telemetered Resource Status,";
    private const string Generation = Start + "Resource Type,Base Point,Telemetered Net Output \n";
    private const string Load = Start + "Real Power Consumption,Base Point\n";
    private const string Run = "07/08/2026 00:00:21,N,QONE,,UNIT_1,ON,";

    [Theory]
    [InlineData(Generation, "STARTUP,SCGT90,.5,-.04", "generation")]
    [InlineData(Generation, "ON,PWRSTR,0,0", "storage")]
    [InlineData(Start + "Resource Type,State of Charge\n", ",ESR,5", "storage")]
    [InlineData(Load, "ONRL,12.8,", "load")]
    [InlineData(Load, "ONCLR,12.8,", "controllable-load")]
    [InlineData(Load, "ONL,12.8,12", "controllable-load")]
    public void A_row_lists_its_Resource_with_its_kind(string header, string cells, string kind) => Assert.Equal(
        $"listed by ERCOT from 2025-11-02 as {kind} under QONE",
        Assert.Single(Days(header + $"11/02/2025 01:00:19,Y,QONE,YONE,MADE_UP1,{cells}")).Listing().Describe());

    [Fact]
    public void An_early_file_names_no_QSE_and_no_option_changes_its_dates() => Assert.Equal(
        new DisclosureListing("MADE_UP1", new(2014, 3, 2), ResourceKind.Generation, null, null),
        Assert.Single(Read(
            "\"SCED Time Stamp\",\"Resource Name\",\"Resource Type\",\"Telemetered Resource Status\"\r\n"
            + "\"03/02/2014 00:00:14\",\"MADE_UP1\",\"HYDRO\",\"ON\"",
            new() { DayFirst = true, TimeZone = DateTimeZone.Utc }).Days()).Listing());

    [Theory]
    [InlineData("Ancillary Service REGUP,Ancillary Service REGDN,Ancillary Service RRS,Ancillary Service NSRS",
        "1,2,3,", "reg-up 1, reg-down 2, rrs 3")]
    [InlineData("Ancillary Service RRS,Ancillary Service RRSFFR,Ancillary Service ECRS", "1,2,.5", "rrs 3, ecrs 0.5")]
    [InlineData("AS Responsibility for RRS,AS Responsibility for NonSpin,AS Responsibility for RegDown", "1,2,3", "reg-down 3, rrs 1, nonspin 2")]
    [InlineData("AS Capability RRSPF,AS Awards RRSPFR,AS Awards RRSUFR,AS Awards REGUP", "9,1.5,2,", "reg-up 0, rrs 3.5")]
    [InlineData("HSL", "5", "")]
    public void Services_are_read_under_every_name_and_an_absent_one_is_unknown(string columns, string cells, string held) =>
        Assert.Equal(held, Days($"{Start}Resource Type,{columns}\n{Run}HYDRO,{cells}")[0].Held());

    [Theory]
    [InlineData("2026-04-02T04:55:18Z")]
    [InlineData("2026-04-02 04:55:18")]
    public void A_gridstatus_export_is_in_UTC(string time)
    {
        var day = Days(
            $"sced_timestamp_utc,resource_name,telemetered_net_output,base_point,soc,telemetered_resource_status\n{time},B1,1,7e-06,9,ON")[0];

        Assert.Equal((new LocalDate(2026, 4, 1), ResourceKind.Storage, 1000L), (day.OperatingDay, day.Kind, day.Screening?.LargestKw));
    }

    [Fact]
    public void The_repeated_hour_is_an_hour_of_its_own() => Assert.Equal(
        [new(Product.Rrs, 1, 1, 5, 5), new Holding(Product.Rrs, 2, 1, 7, 7)],
        Days($"{Start}Resource Type,Ancillary Service RRS\n11/02/2025 01:00:19,false,Q,,U,ON,HYDRO,5\n11/02/2025 01:00:19,true,Q,,U,ON,HYDRO,7")[0]
            .Holdings);

    [Fact]
    public void A_day_gives_one_summary_however_its_rows_are_ordered_split_or_repeated()
    {
        string[] rows =
        [
            "07/08/2026 00:00:21,N,QOLD,,LD1,OUTL,1,", "07/08/2026 12:00:21,N,QOLD,,LD1,ONRGL,1,",
            "07/08/2026 23:55:21,N,QNEW,,LD1,ONL,1,", "07/09/2026 00:00:21,N,QNEW,,LD1,ONL,1,",
        ];
        var whole = Days(Load + string.Join('\n', rows));
        var split = Days(Enumerable.Reverse(rows).Append(rows[0].Replace(",1,", ",1.000,")).Select(row => Load + row));

        Assert.Equal(
            ["listed by ERCOT from 2026-07-08 as controllable-load under QNEW", "listed by ERCOT from 2026-07-09 as load under QNEW"],
            whole.Select(day => day.Listing().Describe()));
        Assert.Equal(whole.Select(day => (day.Listing(), day.Describe())), split.Select(day => (day.Listing(), day.Describe())));
    }

    [Fact]
    public void A_QSE_can_add_the_columns_of_Provided_Regulation()
    {
        const string file = "SCED Time Stamp,Resource Name,Telemetered Resource Status,Telemetered Net Output,DSR Load,DAM Energy Bids,"
            + "DAM Energy Offers,Energy Trades Bought,Energy Trades Sold,Energy Trades With Self,Scheduled Power Consumption,RRS Deployed MW,"
            + "ECRS Deployed MW,Non-Spin Deployed MW\n05/06/2024 00:00:21,U,ONDSRREG,60,1,2,3,4,5,6,7,8,9,10";
        List<ScedRow> rows = [];

        Import.Catalog.DisclosureFiles.Read([Upload(Utf8(file))], ReadOptions.Default, rows.Add, Token);

        Assert.Equal(
            (new DynamicSchedule(2, 4, 6, 1, 3, 5), 7, new ProductMw(null, null, 8, 9, 10)),
            (rows.Single().Schedule, rows[0].ScheduledConsumptionMw, rows[0].Deployed));
    }

    [Theory]
    [InlineData("HYDRO,5,6\n" + Run + "HYDRO,5,7",
        "file.csv, line 3: UNIT_1 has other values for the run of 2026-07-08T00:00:21-05:00 in an earlier")]
    [InlineData("HYDRO,five,6", "file.csv, line 2, column Base Point, value \"five\": Expected a number")]
    public void A_bad_row_is_refused_with_its_place(string cells, string refusal) =>
        Assert.StartsWith(refusal, Read(Generation + Run + cells).Refusal());

    [Fact]
    public void A_header_alone_is_normal_and_other_members_are_skipped()
    {
        var day = Packing.Zip(("load.csv", Utf8(Load)), ("other.csv", Utf8("SCED Time Stamp,Repeated Hour Flag,QSE,Something New\n")));
        var batch = Read(Packing.Zip(("day.zip", day)));

        Assert.Empty(batch.Days());
        Assert.Equal(
            "file.csv/day.zip/other.csv, line 1: Skipped. It is not a table that this program reads.", Assert.Single(batch.Warnings.Lines()));
    }

    [Theory]
    [InlineData("SCED Time Stamp,Repeated Hour Flag,QSE,REGUP,REGDN")]
    [InlineData("SCED Timestamp,Repeated Hour Flag,Participant Name,Resource Name,HDL Original,HDL Manual")]
    [InlineData("Delivery Date,QSE Name,Resource Name,Hour Ending,Status,Reg Up,Update Time")]
    public void A_report_of_no_use_is_skipped_even_when_named(string header)
    {
        var batch = Read(header + "\n");

        Assert.Empty(batch.Days());
        Assert.StartsWith("file.csv: Skipped. ", Assert.Single(batch.Warnings.Lines()));
    }
}
