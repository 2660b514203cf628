using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>What a service remembers of responses. Each is counted under its reason: a load's response, or Fast Frequency Response.</summary>
internal sealed class ResponseRecord
{
    public List<(Reason Reason, Response Response)> Failures { get; } = [];

    public Dictionary<Reason, Instant> LastInBand { get; } = [];

    public bool HasAny(Reason reason) => LastInBand.ContainsKey(reason) || Failures.Exists(failure => failure.Reason == reason);
}

/// <summary>Two failures in 365 days disqualify: 8.1.1.1(9), (11); 8.1.1.4.3(5).</summary>
internal static class ResponseStrikes
{
    public static StrikeCount On(Standing standing, Reason reason, LocalDate day) =>
        StrikeCount.Of(standing, reason, Counted(standing, reason, day).Count, Setting.StrikeLimit, day);

    /// <summary>Enters a deployment's response, and counts it.</summary>
    public static void Raise(Standing standing, Response response, Reason reason, Clause clause)
    {
        standing.Raise(response.Measured, reason, clause);
        Count(standing, reason, response);
    }

    /// <summary>The failures that count on a day. Instructions that overlap are one failure.</summary>
    private static List<Measurement> Counted(Standing standing, Reason reason, LocalDate day)
    {
        var window = standing.Resource.Rulebook.On(day, Setting.StrikeWindowDays).Whole();
        return
        [
            .. standing.Memory<ResponseRecord>().Failures.Where(failure => failure.Reason == reason).Select(failure => failure.Response)
                .Where(failure => failure.Measured.At >= standing.StrikesCountFrom && failure.Measured.At.Day().PlusDays(window) > day)
                .DistinctBy(failure => failure.EventAt).Select(failure => failure.Measured),
        ];
    }

    public static void Count(Standing standing, Reason reason, Response response)
    {
        var at = response.Measured.At;
        var pool = reason == Reason.Ffr ? [standing] : standing.Pool;
        foreach (var member in pool.Where(_ => response.InBand))
        {
            member.Memory<ResponseRecord>().LastInBand[reason] = at;
        }

        if (!response.Strike || !standing.Resource.Rulebook.IsInForce(at))
        {
            return;
        }

        Bar? bar = null;
        foreach (var member in pool)
        {
            member.Memory<ResponseRecord>().Failures.Add((reason, response));
            member.Bar?.PassedTest = null;
            bar = Disqualify(member, reason, response.Measured) ?? bar;
        }

        // The Resource is what is disqualified, so it cannot come back early through a service that it did not hold.
        foreach (var member in pool.Where(_ => bar is not null))
        {
            member.Bar = bar! with { };
        }
    }

    private static Bar? Disqualify(Standing standing, Reason reason, Measurement latest)
    {
        var (at, strikes) = (latest.At, Counted(standing, reason, latest.At.Day()));
        var (limit, window) = (standing.Read(Setting.StrikeLimit, at), standing.Read(Setting.StrikeWindowDays, at));
        if (strikes.Count < limit.Value || !standing.State.IsActive())
        {
            return null;
        }

        var wait = standing.Read(Setting.ReapplyMonths, at);
        var clause = reason == Reason.Ffr ? Clause.Ffr : standing.Service.Reserve().LoadStrikes;
        var bar = new Bar(
            at, at.Day().PlusMonths(wait.Whole()), clause, Grounds.None.And(strikes.Select(strike => strike.Grounds)).Using(limit, window, wait));
        standing.Disqualify(
            at, reason, clause,
            $"The Resource had {Say.Count(strikes.Count, "failure")} within {window} days "
            + $"({Say.List(strikes.Select(strike => strike.At.Day().Iso()))}), "
            + $"which disqualifies it. It may reapply from {bar.ReapplyFrom.Iso()}, "
            + $"with a corrective action plan and a passed test. {latest.Explanation}",
            bar.Grounds);
        return bar;
    }
}
