namespace Ercot.Compliance.Import.Tests.Catalog;

/// <summary>Rows that, with each table's own example, give every kind of fact and fill every column.</summary>
internal static class FactSamples
{
    private const string At = "resource=A at=2024-11-03T01:30:00-06:00";

    private const string Snapshots = "expected_mw_5=1 actual_mw_5=2 expected_mw_10=3 actual_mw_10=4.50 expected_mw_30=5 actual_mw_30=-6";

    private const string Instruction = "instructed_mw=9 award_mw=10 recalled_at=2024-11-03T03:00 retest schedule_update_seconds=7";

    public static (string Table, string Row)[] All { get; } =
    [
        ("events", $"{At} event=provisional-granted service=nonspin days=30 note=Granted"),
        ("events", $"{At} event=qse-changed qse=QTWO capability_demonstrated"),
        ("events", $"{At} event=test-failed service=regulation unannounced"),
        ("events", $"{At} event=instructed-deviation until=2024-11-03T04:00"),
        ("events", $"{At} event=plan-demanded service=rrs due_on=2024-12-01"),
        ("irr-groups", $"{At} group=SAGE until=2025-01-01"),
        ("events", $"{At} event=retest-requested service=capacity note=Again"),
        ("deployments", $"{At} service=rrs {Snapshots} reversed_5 reversed_10 {Instruction} ffr response_mw=8 lowest_response_mw=7"),
        ("deployments", $"{At} service=nonspin offline online_at=2024-11-03T02:01 dropped_at=2024-11-03T02:20"),
        ("deployments", $"{At} service=ecrs baseline_mw=-50 load_mw=-20 highest_load_mw=-18 lowest_load_mw=-22"),
        ("deployments", $"{At} service=nonspin offline online_at=2024-11-03T02:01 output_reached_at=2024-11-03T02:02 observed_until=2024-11-04"),
        ("instructions", $"resource=A instructed_at=2024-11-03T00:30 service=rrs {Instruction} ffr reversed_5 reversed_10"),
        ("instructions", "resource=A instructed_at=2024-11-03T00:30 service=nonspin offline"),
        ("recalls", $"{At} service=rrs base_point_mw=-5 start_mw=20 normal_ramp_mw_per_minute=2 returned_mw=-4"),
        ("recalls", $"{At} service=rrs obligation_mw=-10 returned_mw=-9 replaced"),
        ("test-readings", $"{At} service=nonspin window_start=2024-11-03 {Snapshots} reversed_5 reversed_10 online_30=N unannounced"),
        ("test-readings", $"{At} service=rrs window_start=2024-11-03 instructed_mw=5 load_before_mw=20 load_after_mw=14 award_mw=6"),
        ("characteristics", $"{At} plant_type=wind droop_percent=5 hsl_mw=100 lsl_mw=-100"),
        ("periods", "resource=* at=2026-08-06T18:00 period=forced-outage frequency_hz=59.85"),
        ("regulation-tests", $"{At} test_start=2024-11-03 until=2024-11-04 set_point_mw=1 actual_mw=2 frequency_response_mw=3 full_amount=down"),
        ("tags", "resource=A tag=U.MW field=actual_mw scale=-1 hold_seconds=600 missing=-1"),
        ("tags", "resource=A tag=U.ST field=status states=1:ON"),
        ("capacity-profiles", "resource=A effective_on=2024-07-01 synchronous_condenser under_frequency_relay joint_unit=SHARED"),
        ("capacity-tests", $"{At} until=2024-11-04 hsl_mw=9 lsl_mw=2 retest cancelled offline watch_or_eea services_released=N ontest"),
        ("capacity-filings", $"{At} filing=relay-tested"),
        ("capacity-output", "resource=A test_at=2024-07-16T14:00 timestamp=2024-07-16T14:01 net_mw=5"),
    ];
}
