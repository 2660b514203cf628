namespace Ercot.Compliance.Domain.Tests.InForce.OfflineStarts;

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

    [Theory]
    [InlineData("startup-loading-failure", "14:00", "15:06", true)]
    [InlineData("startup-loading-failure", "14:00", "15:07", false)]
    [InlineData("startup-loading-failure", "15:31", "17:00", false)]
    [InlineData("startup-loading-failure", "15:32", "17:00", true)]
    [InlineData("forced-derate", "14:00", "17:00", true)]
    public void Only_such_a_failure_within_the_25_minutes_excuses(string period, string from, string until, bool late) => Assert.Equal(
        late,
        Plant.With(Start(At(Instructed), 2000, 2000))
            .With(new OperatingPeriod(At($"2026-03-10 {from}"), Names.Find<PeriodKind>(period)!.Value, At($"2026-03-10 {until}")))
            .Has("warning/late-start"));

    [Theory]
    [InlineData("2026-03-10 15:30", "not-assessed", "is not assessed: it needs output_reached_at.")]
    [InlineData("2026-03-10 15:31", "fail", "had not come after 25 min 0 s.")]
    public void What_has_not_come_is_late_only_if_it_was_watched_for_the_whole_time(string until, string result, string output)
    {
        var measured = Deployments.Measure(
            Plant.Resource, new(At(Instructed), Service.Nonspin) { Start = new(At("2026-03-10 15:31"), null, At(until)) });

        Assert.Equal(result, measured.Result.Name());
        Assert.StartsWith($"Status ON came after 25 min 0 s. Output of 90% of LSL {output}", measured.Explanation);
    }

    [Fact]
    public void Deployments_of_another_service_do_not_thin_the_share() => Assert.True(
        Enumerable.Range(1, 20).Aggregate(Plant, (so, day) => so.With(new Deployment(At($"2026-03-{day:00}"), Service.Rrs)))
            .With(Start(At(Instructed), 2000, 2000)).Has("incident/nonspin-month"));

    [Theory]
    [InlineData("2025-12-04 23:59", true, "is the rule only from 2025-12-05")]
    [InlineData("2025-12-05 00:00", true, "Status ON is not assessed: it needs online_at.")]
    [InlineData("2025-12-05 00:00", false, "How an On-Line Resource follows its set point is judged by the month.")]
    public void A_deployment_that_is_not_judged_says_why(string at, bool offline, string why) =>
        Assert.Contains(why, Deployments.Measure(Plant.Resource, new(At(at), Service.Nonspin) { Offline = offline }).Explanation);

    private static Deployment Start(Instant at, int onlineSeconds, int? outputSeconds) => new(at, Service.Nonspin)
    {
        Offline = true,
        Start = new(at + Duration.FromSeconds(onlineSeconds), outputSeconds is { } seconds ? at + Duration.FromSeconds(seconds) : null, null),
    };
}
