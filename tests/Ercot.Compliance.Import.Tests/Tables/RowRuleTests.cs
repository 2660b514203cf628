using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Import.Tests.Tables;

public class RowRuleTests
{
    private const string Event = "resource,at,event,service,days,qse,capability_demonstrated,unannounced,until\nA,2024-05-06,";
    private const string Load = "resource,service,at,instructed_mw,baseline_mw,load_mw\nA,rrs,2024-05-06,";
    private const string Contact = "role,qse,resource,email,webhook\n";

    [Theory]
    [InlineData(Event + "test-passed", "service")]
    [InlineData(Event + "test-past,rrs", "event")]
    [InlineData(Event + "retest-requested,drrs", "service")]
    [InlineData(Event + "governor-failed,regulation", "service")]
    [InlineData(Event + "qse-changed", "qse")]
    [InlineData(Event + "qse-changed,rrs,,QB", "service")]
    [InlineData(Event + "retired,rrs", "service")]
    [InlineData(Event + "provisional-granted,rrs,0", "days")]
    [InlineData(Event + "provisional-granted,rrs,1.5", "days")]
    [InlineData(Event + "provisional-granted,rrs,36501", "days")]
    [InlineData(Event + "test-passed,rrs,30", "days")]
    [InlineData(Event + "test-passed,rrs,,QB", "qse")]
    [InlineData(Event + "test-passed,rrs,,,Y", "capability_demonstrated")]
    [InlineData(Event + "disqualified,rrs,,,,Y", "unannounced")]
    [InlineData(Event + "test-passed,rrs,,,,maybe", "unannounced")]
    [InlineData(Event + "test-passed,rrs,,,,,2024-05-07", "until")]
    [InlineData(Event + "instructed-deviation", "until")]
    [InlineData(Event + "instructed-deviation,,,,,,2024-05-06", "until")]
    [InlineData(Load + "20,-40,18", "load_mw")]
    [InlineData(Load + "-20,40,18", "instructed_mw")]
    [InlineData(Load + "0,40,18", "instructed_mw")]
    [InlineData(Load + "20,1000000.001,18", "baseline_mw")]
    [InlineData(Load + "20,Bad,18", "baseline_mw")]
    [InlineData("resource,service,at,load_mw\nA,regulation,2024-05-06,1", "service")]
    [InlineData("resource,service,at,load_mw,schedule_update_seconds\nA,rrs,2024-05-06,1,-1", "schedule_update_seconds")]
    [InlineData("resource,service,at,obligation_mw,returned_mw\nA,rrs,2024-05-06,-20,19", "returned_mw")]
    [InlineData("resource,qse,kind,registered_on\nA,Q,wind,2024-01-01", "kind")]
    [InlineData("resource,qse,kind,registered_on\nA,Q,load,2024-01-01 10:00", "registered_on")]
    [InlineData("resource,qse,kind,registered_on\nA\u001b[0m,Q,load,2024-01-01", "resource")]
    [InlineData("resource,service,at,response_mw,ffr\nA,ecrs,2026-05-06,10,Y", "ffr")]
    [InlineData("resource,service,at,response_mw\nA,rrs,2026-05-06,10", "response_mw")]
    [InlineData("resource,service,at,online_at\nA,rrs,2026-05-06,2026-05-06T00:20", "online_at")]
    [InlineData("resource,service,at,online_at\nA,nonspin,2026-05-06,2026-05-05T23:59", "online_at")]
    [InlineData("resource,service,at,baseline_mw,highest_load_mw,lowest_load_mw\nA,rrs,2026-05-06,40,18,19", "highest_load_mw")]
    [InlineData("resource,service,instructed_at,recalled_at\nA,rrs,2026-05-06,2027-05-06", "recalled_at")]
    [InlineData("resource,service,instructed_at,offline\nA,rrs,2026-05-06,Y", "offline")]
    [InlineData("resource,service,instructed_at,award_mw\nA,rrs,2026-05-06,0", "award_mw")]
    [InlineData("resource,at,plant_type,droop_percent\nA,2026-05-06,standard,0.05", "droop_percent")]
    [InlineData("resource,at,plant_type,deadband_hz\nA,2026-05-06,standard,17", "deadband_hz")]
    [InlineData("resource,period,at\nA,eea,2026-05-06", "until")]
    [InlineData("resource,period,at\nA,forced-outage,2026-05-06", "frequency_hz")]
    [InlineData("resource,period,at,frequency_hz\nA,forced-outage,2026-05-06,-0.08", "frequency_hz")]
    [InlineData("resource,test_start,at,until,set_point_mw,actual_mw\nA,2026-05-06,2026-05-06,2026-05-06,1,1", "until")]
    [InlineData(Contact + "designated-officer,,,a@example.com", "qse")]
    [InlineData(Contact + "resource-entity,,,a@example.com", "resource")]
    [InlineData(Contact + "tre,Q,,a@example.com", "qse")]
    [InlineData(Contact + "tre,,,,", "email")]
    [InlineData(Contact + "tre,,,Ann <a@example.com>", "email")]
    [InlineData(Contact + "tre,,,,ftp://example.com/notices", "webhook")]
    public void A_row_that_breaks_a_rule_is_refused_at_its_cell(string file, string column)
    {
        var batch = Read(file);

        var fault = Assert.Single(batch.Faults.First);
        Assert.Equal((new Source("file.csv", 2), column), (fault.Source, fault.Column));
        Assert.Empty(batch.Resources);
        Assert.Empty(batch.Contacts);
    }

    [Fact]
    public void A_fault_names_file_line_column_value_and_what_was_expected() => Assert.Equal(
        "file.csv, line 3, column difference_mw, value \"1.2.3\": Expected a number, such as 12.5.",
        Read(Hours + "A,2024-05-06,1,0.5\nA,2024-05-06,2,1.2.3").Refusal());

    [Fact]
    public void Every_bad_cell_is_counted() =>
        Assert.Equal(60, Read(Hours + string.Concat(Enumerable.Repeat("A,never,1,much\n", 30))).Faults.Count);

    [Theory]
    [InlineData("governor-failed,")]
    [InlineData("governor-failed,RRS,,,N,N")]
    public void A_governor_event_belongs_to_RRS(string cells) => Assert.Equal(Service.Rrs, Read(Event + cells).Only<ResourceEvent>().Service);

    [Theory]
    [InlineData(1)]
    [InlineData(36_500)]
    public void Days_are_read_up_to_their_bounds(int days) =>
        Assert.Equal(days, Read(Event + $"provisional-granted,rrs,{days}").Only<ResourceEvent>().Days);

    [Theory]
    [InlineData("20,40,0")]
    [InlineData("20,-40,0")]
    [InlineData("-20,-40,-0")]
    public void Consumption_is_stored_positive(string cells) => Assert.Equal<(decimal?, decimal?, decimal?)>(
        (20, 40, 0), Read(Load + cells).Only<Deployment>() is var fact ? (fact.InstructedMw, fact.BaselineMw, fact.LoadMw) : default);

    [Fact]
    public void A_recall_keeps_the_sign_of_a_charging_battery() =>
        Assert.Equal(-9, Read("resource,service,at,base_point_mw,returned_mw\nA,rrs,2024-05-06,-10,-9").Only<Recall>().ReturnedMw);

    [Fact]
    public void An_empty_snapshot_is_null_and_a_reversed_one_needs_no_figures()
    {
        var fact = Read("resource,service,at,actual_mw_5,reversed_5,reversed_10\nA,rrs,2024-05-06,,N,Y").Only<Deployment>();

        Assert.Null(fact.Minute5);
        Assert.Equal(new(null, null, Reversed: true), fact.Minute10);
    }

    [Theory]
    [InlineData(100, 2000, 0)]
    [InlineData(101, 2000, 1)]
    [InlineData(100, 2001, 1)]
    public void Names_and_notes_have_a_longest_length(int name, int note, int faults) =>
        Assert.Equal(faults, Read(Events + $"{new string('A', name)},2024-05-06,retired,,{new string('n', note)}").Faults.Count);

    [Theory]
    [InlineData("Shutdown", "SHUTDOWN")]
    [InlineData("I/O Timeout", null)]
    public void A_status_is_kept_unless_it_can_only_be_a_historians_mark(string given, string? status)
    {
        var batch = Read($"resource,timestamp,expected_mw,actual_mw,status\nA,2026-05-06T10:00:00,1,1,{given}");
        Assert.Equal(status, Assert.Single(batch.Resources).Rows().SingleOrDefault().Conditions.Status);
    }

    [Fact]
    public void Addresses_are_joined_one_way() => Assert.Equal(
        new Contact(Recipient.DesignatedOfficer, "Q", null, "a@example.com, b@example.com", "https://example.com/hook"),
        Assert.Single(Read(Contact + "Designated Officer,Q,,a@example.com;b@example.com,https://example.com/hook").Contacts).Value);
}
