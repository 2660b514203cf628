namespace Ercot.Compliance.Domain.Tests.Reserves;

public sealed class OfflineNonspinTests
{
    private const string Instructed = "2026-03-10 15:06";

    private static History Plant => History.Current(Service.Nonspin);

    [Theory]
    [InlineData(1500, 1500, null)]
    [InlineData(1501, 1500, "warning/late-start")]
    [InlineData(1500, 1501, "warning/late-start")]
    [InlineData(1501, null, "warning/late-start")]
    [InlineData(1500, null, "warning/not-assessed")]
    public void Status_and_output_are_both_due_in_25_minutes(int online, int? output, string? entry) =>
        Assert.Equal(entry, Plant.With(Start(At(Instructed), online, output)).EntriesAt(Instructed).SingleOrDefault());

    // The times of day of an enforcement case of 2015: instructed 15:06:16, output 15:36:26, status ON 15:48:16.
    [Fact]
    public void The_public_case_is_late_on_both_counts() => Assert.Equal(
        "Status ON came after 42 min 0 s, which is late. Output of 90% of LSL came after 30 min 10 s, which is late. The limit is 25 minutes. "
        + "Unconfirmed: offline-nonspin-lsl-percent = 90; set ERCOT's posted values in your own rulebook.",
        Plant.With(Start(At(Instructed) + Duration.FromSeconds(16), 2520, 1810)).Only("warning/late-start").Explanation);

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(1, 1, true)]
    [InlineData(1, 20, true)]
    [InlineData(1, 21, false)]
    [InlineData(2, 21, true)]
    public void A_month_is_reported_when_late_starts_reach_the_greater_of_one_and_5_percent(int late, int of, bool reported) => Assert.Equal(
        reported ? ["incident/nonspin-month"] : [],
        Enumerable.Range(0, of).Aggregate(Plant, (so, i) => so.With(Start(At(Instructed) + Duration.FromHours(i), i < late ? 2000 : 600, 600)))
            .EntriesAt("2026-04-01"));

    [Fact]
    public void A_Startup_Loading_Failure_is_not_counted() => Assert.Equal(
        ["qualified/test-passed", "warning/not-assessed"],
        Plant.With(Start(At(Instructed), 2000, 2000))
            .With(new OperatingPeriod(At("2026-03-10 15:20"), PeriodKind.StartupLoadingFailure, At("2026-03-10 17:00")))
            .Entries().Select(EntryNames.Label));

    private static Deployment Start(Instant at, int onlineSeconds, int? outputSeconds) => new(at, Service.Nonspin)
    {
        Offline = true,
        Start = new(at + Duration.FromSeconds(onlineSeconds), outputSeconds is { } seconds ? at + Duration.FromSeconds(seconds) : null, null),
    };
}
