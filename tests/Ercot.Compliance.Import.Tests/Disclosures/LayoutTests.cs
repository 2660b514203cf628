using Ercot.Compliance.Domain.Facts;
using static Ercot.Compliance.Import.Tests.Disclosures.Disclosed;

namespace Ercot.Compliance.Import.Tests.Disclosures;

/// <summary>ERCOT's reports as its Public API, gridstatus and R write them.</summary>
public class LayoutTests
{
    private const string Sced = "SCEDTimestamp,repeatHourFlag,qseName,resourceName,";
    private const string Generator = Sced + "resourceType,telemeteredResourceStatus,";
    private const string Run = "\n2025-06-04T10:00:15,False,Q,U,";
    private const string Hourly = "deliveryDate,hourEnding,qseName,resourceName,";
    private const string Hour = "\n2025-06-04,11,Q,U,";
    private const string All = "reg-up 1, reg-down 2, rrs 3, ecrs 4, nonspin 5";

    [Theory]
    [InlineData(Generator + "ASREGUP,ASREGDN,ASRRS,ASRRSFFR,ASECRS,ASNSRS" + Run + "HYDRO,ON,1,2,1,2,4,5", "ercot-sced")]
    [InlineData(Generator + "ASAwardsREGUP,ASAwardsREGDN,ASAwardsRRSPFR,ASAwardsECRS,ASAwardsNSPIN,ASCapabilityREGUP"
        + Run + "ESR,ON,1,2,3,4,5,9", "ercot-sced")]
    [InlineData(Sced + "telResStatus,realPowerConsumption,ASRespForREGUP,ASRespForREGDN,ASRespForRRS,ASRespForRRSFFR,ASRespForECRS,ASRespForNSPIN"
        + Run + "ONRL,9,1,2,1,2,4,5", "ercot-sced")]
    [InlineData(Hourly + "REGUPAwarded,REGDNAwarded,RRSPFRAwarded,ECRSSDAwarded,ECRSMDAwarded,NSPINAwarded,NSPINMCPC,awardedQuantity"
        + Hour + "1,2,3,1,3,5,9,9", "ercot-dam")]
    [InlineData(Hourly + "status,REGUP,REGDN,RRSPFR,RRSFFR,RRSUFR,ECRS,NSPIN" + Hour + "ON,1,2,1,1,1,4,5", "ercot-cop")]
    [InlineData("Delivery Date,Hour Ending,QSE Name,Reg Up Obligation,Reg Up Responsibility,Reg Down Responsibility,RRSPFR Responsibility,"
        + "RRSFFR Responsibility,ECRS Responsibility,NSPIN Responsibility\n06/04/2025,11:00,Q,9,1,2,1,2,4,5", "supply-responsibilities")]
    public void Every_service_is_read_and_nothing_needs_saying(string file, string table)
    {
        var batch = Read(file);
        var day = Assert.Single(batch.Days());

        Assert.Equal(($"{table}/2025-06-04", All), (day.Key(), day.Held()));
        Assert.Empty(batch.Warnings.Lines());
    }

    [Theory]
    [InlineData(Generator + "ASREGUP,ASDRRS" + Run + "HYDRO,ON,1,2", "ASDRRS")]
    [InlineData(Generator + "ASREGUP,AS Firm Fuel" + Run + "HYDRO,ON,1,2", "AS Firm Fuel")]
    [InlineData(Generator + "ASREGUP,Ancillary Service REGUP" + Run + "HYDRO,ON,2,1", "ASREGUP")]
    [InlineData(Hourly + "REGUPAwarded,Inertia Awarded,OFFEC MW" + Hour + "1,2,3", "Inertia Awarded, OFFEC MW")]
    [InlineData(Hourly + "status,REGUP,Non-Spinning" + Hour + "ON,1,2", "Non-Spinning")]
    [InlineData("Delivery Date,Hour Ending,QSE,RegUp Responsibility,DRRS Responsibility\n06/04/2025,11,Q,1,2", "DRRS Responsibility")]
    public void A_column_that_looks_like_a_service_is_named_ahead_of_other_warnings(string file, string columns)
    {
        var batch = Read(Packing.Zip([.. Enumerable.Range(0, 30).Select(number => ($"{number}.txt", Utf8("Read me"))), ("a.csv", Utf8(file))]));

        Assert.Equal("reg-up 1", Assert.Single(batch.Days()).Held());
        Assert.Matches($"^file.csv/a.csv, line 1: Left out of every check, .* table: {columns}.$", batch.Warnings.Lines()[0]);
    }

    [Theory]
    [InlineData("AS Awards RRSUFR,Self Provided RRSUFR", "5,5", null)]
    [InlineData("AS Awards RRSUFR,Self Provided RRSUFR", ",5", "Self Provided RRSUFR")]
    [InlineData("AS Awards RRSUFR,AS Responsibility for RRS", ",5", null)]
    [InlineData("AS Awards RRSUFR,AS Responsibility for RRS", "5,", "AS Awards RRSUFR")]
    public void A_service_in_a_known_column_that_does_not_count_is_named(string columns, string cells, string? named) => Assert.Equal(
        named is null ? [] : [named],
        Read($"{Generator}{columns}{Run}HYDRO,ON,{cells}{Run}HYDRO,ON,{cells}").Warnings.First.Select(warning => warning.Column));

    [Fact]
    public void A_total_beside_its_kinds_is_not_added_to_them()
    {
        Assert.Equal("rrs 5", Days($"{Hourly}status,RRS,RRSPFR,RRSFFR{Hour}ON,5,2,3")[0].Held());
        Assert.Contains("column RRS, value \"4\": Expected nothing, or the total", Read($"{Hourly}status,RRS,RRSPFR,RRSFFR{Hour}ON,4,2,3").Refusal());
    }

    [Theory]
    [InlineData("Interval Start,Interval End", "2025-06-04 10:00:00-05:00,2025-06-04 11:00:00-05:00", "2025-06-04", 10)]
    [InlineData("Interval Start,Interval End", "2025-11-02 01:00:00-06:00,2025-11-02 02:00:00-06:00", "2025-11-02", 2)]
    [InlineData("Interval Start,Interval End", "2025-03-09 01:00:00,2025-03-09 03:00:00", "2025-03-09", 1)]
    [InlineData("interval_start_local,interval_start_utc,interval_end_utc", "2025-06-04 23:00,2025-06-05 04:00,2025-06-05 05:00", "2025-06-04", 23)]
    [InlineData("Interval Start", "2025-06-04T15:00:00Z", "2025-06-04", 10)]
    public void Gridstatus_names_an_hour_by_its_start(string columns, string cells, string date, int hour) => Assert.Equal(
        [($"ercot-dam/{date}", hour), ($"ercot-cop/{date}", hour)],
        Days($"{columns},Resource Name,RegUp Awarded\n{cells},U,5", $"{columns},Resource Name,Status,Reg Up\n{cells},U,ON,5")
            .Select(day => (day.Key(), Assert.Single(day.Holdings).FirstHour)));

    [Theory]
    [InlineData("Interval Start", "2025-06-04 10:15", "Expected the start of an hour")]
    [InlineData("Interval Start", "2025-11-02 01:00", "This time comes twice")]
    [InlineData("Interval Start,Interval End", "2025-06-04 10:00,2025-06-05 10:00", "Expected the end of the hour")]
    [InlineData("Delivery Date", "2025-06-04", "lacks Hour Ending")]
    public void A_row_that_is_not_one_hour_is_refused(string columns, string cells, string refusal) =>
        Assert.Contains(refusal, Read($"{columns},Resource Name,RegUp Awarded\n{cells},U,5").Refusal());

    [Theory]
    [InlineData("2022-06-04", "5,,", 23)]
    [InlineData("2025-06-04", ",5,0", 23)]
    [InlineData("2025-06-04", ",5,", 24)]
    [InlineData("2025-06-04", "NA,NA,0", 24)]
    public void A_plan_need_not_fill_the_columns_of_other_years(string date, string cells, int incomplete) => Assert.Equal(
        incomplete,
        Days($"Interval Start,Resource Name,Status,RRS,RRSPFR,ECRS\n{date} 10:00,U,ON,{cells}")[0].Findings.Sum(finding => finding.Count));

    [Fact]
    public void The_NA_of_R_is_an_empty_cell()
    {
        var days = Days(
            "\"\",\"Delivery.Date\",\"Hour.Ending\",\"QSE\",\"Resource.Name\",\"RegUp.Awarded\",\"NonSpin.Awarded\"\n"
            + "\"1\",\"06/04/2025\",11,NA,\"U\",10,NA",
            $"{Generator}HSL,ASREGUP,ASRRS\n2025-06-04 10:00:15,NA,NA,U,NA,NA,NA,NA,3");

        Assert.Equal([(null, "rrs 3"), (null, "reg-up 10, nonspin 0")], days.Select(day => (day.Qse, day.Held())));
        Assert.Equal("NA", Read("resource,at,event,service,days,qse,until,unannounced,note\nA,2024-05-06,retired,NA,NA,NA,NA,NA,NA")
            .Only<ResourceEvent>().Note);
    }

    [Theory]
    [InlineData(Generator + "HSL" + Run + "HYDRO,8,50", "telemeteredResourceStatus")]
    [InlineData(Hourly + "status,REGUP" + Hour + "8.0,5", "status")]
    public void A_status_that_is_a_number_is_refused(string file, string column) =>
        Assert.Matches($"line 2, column {column}, .*not a number. Replace each code", Read(file).Refusal());

    [Theory]
    [InlineData("SASM ID,Delivery Date,Hour Ending,Resource Name,RRSPFR Awarded\n06/04/2025 08:45:05 AM,06/04/2025,11,U,3", "a.csv")]
    [InlineData("Delivery Date,Hour Ending,Resource Name,RRSPFR Awarded\n06/04/2025,11,U,3", "60d_SASM_Load_Resource_AS_Offer_Awards.csv")]
    [InlineData("SASMId,deliveryDate,hourEnding,resourceName,resourceType,REGUPAawarded,REGUPMCPC,REGDNAwarded", "a.csv")]
    [InlineData("SCED Time Stamp,Repeated Hour Flag,QSE Name,Total Telemetered DSR Loads", "a.csv")]
    [InlineData("deliveryDate,hourEnding,qseName,loadResourceName,multiHourBlock,price1RRSPFR", "a.csv")]
    [InlineData("deliveryDate,qseName,resourceName,hourEnding,status,REGUP,cancelFlag,updateTime", "a.csv")]
    [InlineData("Interval Start,Interval End,Resource Name,AS Type,Count of Updates During Operating Period", "a.csv")]
    [InlineData("SCED Timestamp,Resource Name,Curve Type,URS Offer Curve", "a.csv")]
    [InlineData("Delivery Date,Hour Ending,QSE,Resource Name,Reg Up Responsibility\n06/04/2025,11,Q,U,3", "a.csv")]
    public void Another_of_the_reports_is_named_and_skipped(string file, string name)
    {
        var batch = Read(Upload(Utf8(file), name));

        Assert.Empty(batch.Days());
        Assert.StartsWith($"{name}: Skipped. ", Assert.Single(batch.Warnings.Lines()));
    }

    [Theory]
    [InlineData("ESR-03-FEB-26_SUPPLEMENTAL_CORRECTION.csv", false)]
    [InlineData("ESR-03-FEB-26_SUPPLEMENTAL_CORRECTION.csv", true)]
    [InlineData("ESR_02032026_thru_02182026_SUPPLEMENTAL.zip/ESR-03-FEB-26.csv", true)]
    public void A_correction_by_ERCOT_supersedes_its_original_in_either_order(string name, bool comesFirst)
    {
        const string start = Generator + "ASAwardsREGUP" + Run;
        var original = Upload(
            Utf8($"{start}ESR,ON,\n2025-06-04T12:00:15,False,Q,U,ESR,ON,1\n2025-06-04T10:00:15,N,Q,GONE,ESR,ON,1"), "ESR-03-FEB-26.csv");
        var correction = Upload(Utf8(start + "ESR,ON,9"), name);

        var batch = Import.Catalog.FactFiles.Read(comesFirst ? [correction, original] : [original, correction], new(), Token);
        var reissue = Assert.Single(batch.Disclosures.Settle().Reissues);

        Assert.Equal("reg-up 9", Assert.Single(batch.Days()).Held());
        Assert.Equal((name, original.Name, "GONE"), (reissue.File, reissue.Original, Assert.Single(reissue.Dropped)));
    }
}
