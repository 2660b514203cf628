using Ercot.Compliance.Domain.Deadlines;

namespace Ercot.Compliance.Domain.Tests.InForce.Plans;

public sealed class PlanTests
{
    private static History Demanded => History.Current(Service.Regulation)
        .With(new ResourceEvent(At("2026-03-02"), EventName.PlanDemanded, Service.Regulation) { DueOn = Day("2026-03-31") });

    private static History Suspended =>
        History.Current(Service.Regulation, ResourceKind.ControllableLoad).Event(EventName.TelemetryDisqualified, "2026-03-02");

    [Theory]
    [InlineData("2026-03-01", "2026-04-05", -5, true)]
    [InlineData("2026-03-02", "2026-03-02", null, false)]
    [InlineData("2026-03-31 23:59", "2026-03-30", 1, false)]
    [InlineData("2026-04-01", "2026-04-01", null, true)]
    public void A_demand_is_due_until_a_plan_is_recorded_and_warns_when_late(string plan, string day, int? daysLeft, bool late)
    {
        var plant = Demanded.Event(EventName.CorrectiveActionPlan, plan);

        Assert.Equal(daysLeft, Deadline.Of(plant.Resource, Day(day)).SingleOrDefault(due => due.Kind == DeadlineKind.PlanDue)?.DaysLeft);
        Assert.Equal(late ? ["2026-04-01"] : [], plant.TimesOf("warning/plan-late"));
        Assert.Equal(State.Qualified, plant.StateOn(day));
    }

    [Fact]
    public void Another_services_plan_is_no_answer() =>
        Assert.Equal("8.4(1)", Demanded.With(new ResourceEvent(At("2026-03-05"), EventName.CorrectiveActionPlan, Service.Rrs)).Only("warning/plan-late").Rule);

    [Fact]
    public void A_revocation_cites_its_paragraph() =>
        Assert.Equal("8.4(2)", Demanded.IsDisqualified("2026-05-01").Only("disqualified/ercot-decision").Rule);

    [Theory]
    [InlineData("2026-03-10", "2026-03-20", "2026-03-20")]
    [InlineData("2026-03-20", "2026-03-10", "2026-03-20")]
    [InlineData("2026-03-01", "2026-03-10", null)]
    [InlineData("2026-03-10", "2026-03-01", null)]
    public void A_load_returns_at_the_later_of_its_plan_and_its_validation(string plan, string validation, string? back) =>
        Assert.Equal(back, Mended(Suspended, plan, validation).TimesOf("qualified/telemetry-validation").SingleOrDefault());

    [Fact]
    public void A_qualification_test_does_not_lift_it()
    {
        var load = Suspended.Passes("2026-03-05");

        Assert.Equal((State.Disqualified, "8.1.1.2(11)(b)"), (load.StateOn("2026-03-05"), load.Only("warning/telemetry-validation").Rule));
    }

    [Fact]
    public void What_ended_meanwhile_is_not_restored() => Assert.All(
        [Suspended.IsDisqualified("2026-03-05"), Suspended.Retires("2026-03-05"), Suspended.Moves("2026-03-05"), Provisional("2025-12-10")],
        load =>
        {
            Assert.Equal(["2026-03-20"], Mended(load, "2026-03-10", "2026-03-20").TimesOf("test-required/telemetry-validation"));
            Assert.Equal((State.Disqualified, State.Qualified), (load.StateOn("2026-03-20"), load.Passes("2026-03-21").StateOn("2026-03-21")));
        });

    [Fact]
    public void Provisional_days_run_on()
    {
        var load = Mended(Provisional("2026-02-01"), "2026-03-10", "2026-03-20");

        Assert.Equal((State.Provisional, State.Unqualified), (load.StateOn("2026-05-01"), load.StateOn("2026-05-02")));
    }

    private static History Provisional(string from) => new History(Service.Regulation, ResourceKind.ControllableLoad).Under(History.InForce)
        .IsGranted(from).Event(EventName.TelemetryDisqualified, "2026-03-02");

    private static History Mended(History load, string plan, string validation) =>
        load.Event(EventName.CorrectiveActionPlan, plan).With(new ResourceEvent(At(validation), EventName.TelemetryValidated, null));
}
