using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Histories;

/// <summary>The things that can happen in a <see cref="History"/>.</summary>
internal static class Happenings
{
    public static History Event(this History history, EventName name, params string[] times) =>
        times.Aggregate(history, (so, time) => so.With(new ResourceEvent(At(time), name, so.Service)));

    public static History Passes(this History history, string time, bool unannounced = false) =>
        history.With(new ResourceEvent(At(time), EventName.TestPassed, history.Service) { Unannounced = unannounced });

    public static History Fails(this History history, string time, bool unannounced = false) =>
        history.With(new ResourceEvent(At(time), EventName.TestFailed, history.Service) { Unannounced = unannounced });

    public static History Carries(this History history, string time) => history.Event(EventName.QualificationCarried, time);

    public static History Requests(this History history, params string[] times) => history.Event(EventName.RetestRequested, times);

    public static History IsDisqualified(this History history, params string[] times) => history.Event(EventName.Disqualified, times);

    public static History GovernorFails(this History history, params string[] times) => history.Event(EventName.GovernorFailed, times);

    public static History IsGranted(this History history, string time, int? days = null) =>
        history.With(new ResourceEvent(At(time), EventName.ProvisionalGranted, history.Service) { Days = days });

    public static History Retires(this History history, string time) => history.With(new ResourceEvent(At(time), EventName.Retired, null));

    public static History Moves(this History history, string time, bool demonstrated = false) =>
        history.With(new ResourceEvent(At(time), EventName.QseChanged, null) { Qse = "QBRAVO", CapabilityDemonstrated = demonstrated });

    public static History IsInstructedToDeviate(this History history, string from, string until) =>
        history.With(new ResourceEvent(At(from), EventName.InstructedDeviation, null) { Until = At(until) });

    /// <summary>A deployment with the figures for every kind of Resource.</summary>
    public static History Deploys(this History history, string time, bool passes = true, bool retest = false)
    {
        var snapshot = new Snapshot(100, passes ? 100 : 94);
        return history.With(new Deployment(At(time), history.Service)
        {
            Minute5 = new(90, 91),
            Minute10 = snapshot,
            Minute30 = snapshot,
            InstructedMw = 20,
            BaselineMw = 30,
            LoadMw = passes ? 10 : 15,
            Retest = retest,
        });
    }

    public static History FailsDeployments(this History history, params string[] times) =>
        times.Aggregate(history, (so, time) => so.Deploys(time, passes: false));

    /// <summary>One deployment a day: P passes, F fails, and p and f are retests.</summary>
    public static History DeploysDaily(this History history, string from, string results) => results.Index().Aggregate(
        history, (so, result) => so.Deploys(Day(from).PlusDays(result.Index).Iso(), result.Item is 'P' or 'p', char.IsLower(result.Item)));

    /// <summary>Hours in a row, the acceptable ones first.</summary>
    public static History Scores(this History history, string start, int acceptable, int of) => history.With(
        from index in Enumerable.Range(0, of)
        select new HourScore(new(OperatingHour.Containing(At(start)).Number + index), index < acceptable ? 0 : 9000, 0));

    /// <summary>One letter a month: P passes, F fails without a low week, and a dash has no scored hour.</summary>
    public static History ScoresMonths(this History history, string from, string results) => results.Index().Aggregate(
        history,
        (so, result) => result.Item == '-' ? so : so.Scores($"{Month(from).PlusMonths(result.Index).Iso()}-15", result.Item == 'P' ? 4 : 3, 4));

    /// <summary>Acceptable hours out of ten on each week's Wednesday; null has no scored hour.</summary>
    public static History ScoresWeeks(this History history, string monday, params int?[] acceptable) => acceptable.Index().Aggregate(
        history, (so, week) => week.Item is { } hours ? so.Scores(Day(monday).PlusWeeks(week.Index).PlusDays(2).Iso(), hours, 10) : so);
}
