using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Import.Tests.Disclosures;

public class ScedTests
{
    private const string Start = "SCED Time Stamp,Repeated Hour Flag,QSE,DME,Resource Name,Telemetered Resource Status,";
    private const string Generation = Start + "Resource Type,Base Point,Telemetered Net Output \n";
    private const string Load = Start + "Real Power Consumption,Base Point\n";

    [Theory]
    [InlineData(Generation, "STARTUP,SCGT90,.5,-.04", "generation")]
    [InlineData(Generation, "ON,PWRSTR,0,0", "storage")]
    [InlineData(Start + "Resource Type,State of Charge\n", ",ESR,5", "storage")]
    [InlineData(Load, "ONRL,12.8,", "load")]
    [InlineData(Load, "ONCLR,12.8,", "controllable-load")]
    [InlineData(Load, "ONL,12.8,12", "controllable-load")]
    public void A_row_lists_its_Resource_with_its_kind(string header, string cells, string kind) => Assert.Equal(
        $"listed by ERCOT on 2025-11-02 as {kind} under QONE",
        Read(header + $"11/02/2025 01:00:19,Y,QONE,YONE,MADE_UP1,{cells}").Only<DisclosureListing>().Describe());

    [Fact]
    public void An_early_file_names_no_QSE_and_no_option_changes_its_dates() => Assert.Equal(
        new DisclosureListing("MADE_UP1", new(2014, 3, 2), null, ResourceKind.Generation),
        Read(
            "\"SCED Time Stamp\",\"Resource Name\",\"Resource Type\",\"Telemetered Resource Status\"\r\n"
            + "\"03/02/2014 00:00:14\",\"MADE_UP1\",\"HYDRO\",\"ON\"",
            new() { DayFirst = true, TimeZone = DateTimeZone.Utc }).Only<DisclosureListing>());

    [Fact]
    public void A_day_gives_one_listing_however_its_rows_are_ordered_or_split()
    {
        string[] rows =
        [
            "07/08/2026 00:00:21,N,QOLD,,LD1,OUTL,1,", "07/08/2026 12:00:21,N,QOLD,,LD1,ONRGL,1,",
            "07/08/2026 23:55:21,N,QNEW,,LD1,ONL,1,", "07/09/2026 00:00:21,N,QNEW,,LD1,ONL,1,",
        ];
        string[] expected =
        [
            "LD1 listing/2026-07-08 listed by ERCOT on 2026-07-08 as controllable-load under QNEW",
            "LD1 listing/2026-07-09 listed by ERCOT on 2026-07-09 as load under QNEW",
        ];

        Assert.Equal(expected, Read(Load + string.Join('\n', rows)).Contents());
        Assert.Equal(expected, FactFiles.Read(Enumerable.Reverse(rows).Select(row => Upload(Utf8(Load + row))), new(), Token).Contents());
    }

    [Fact]
    public void A_header_alone_is_normal_and_other_members_are_skipped()
    {
        var batch = Read(Packing.Zip(("load.csv", Utf8(Load)), ("self.csv", Utf8("SCED Time Stamp,Repeated Hour Flag,QSE,REGUP,REGDN\n"))));

        Assert.Empty(batch.Contents());
        Assert.Equal("file.csv/self.csv, line 1: Skipped. It is not a table that this program reads.", Assert.Single(batch.Warnings.Lines()));
    }
}
