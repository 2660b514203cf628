using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Tenure;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Exemptions;

/// <summary>A request for requalification, and the five-year exemption: 8.1.2.2.1(3), (4).</summary>
internal static class Requests
{
    /// <summary>A rulebook without the exemption still answers a request, by refusing it.</summary>
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.All)
    {
        Takes = [Take.Event(EventName.RetestRequested, Turn.RetestRequested, Apply)],
    };

    private static void Apply(Standing standing, ResourceEvent request)
    {
        var decision = Decide(standing, request.At.Day());
        if (decision.Reason is not (Reason.NotQualified or Reason.TooLate or Reason.TooSoon or Reason.NoExemption))
        {
            standing.Memory<Wait>().Request = request;
        }

        standing.Enter(request.At, decision with { Grounds = Grounds.Of(request).And(decision.Grounds) });
    }

    /// <summary>The first day on which a request is not too soon; null when none has started the wait.</summary>
    public static LocalDate? WaitEnds(Standing standing, LocalDate day) =>
        standing.Memory<Wait>().Request?.At.Day().PlusMonths(standing.Resource.Rulebook.On(day, Setting.RequestWaitMonths).Whole());

    /// <summary>What a request on that day gets. The first line that fits decides.</summary>
    /// <param name="known">The last results as of that day, where the caller has them.</param>
    public static Decision Decide(Standing standing, LocalDate day, LastResults? known = null)
    {
        var rulebook = standing.Resource.Rulebook;
        if (!rulebook.Applies(Rule.Exemption))
        {
            return new(
                EntryKind.RequestRefused, Reason.NoExemption, Clause.Request,
                $"There is no exemption to ask for under {rulebook.Name}"
                + (rulebook.Applies(Rule.Term) ? "." : ", where a qualification has no last day.") + " A request changes nothing.",
                Grounds.None);
        }

        if (standing.State is State.Unqualified or State.Provisional)
        {
            return new(
                EntryKind.TestRequired, Reason.NotQualified, Clause.Request,
                $"There is no full qualification to renew ({standing.DescribeState()}), so a test is required.", standing.StateGrounds());
        }

        if (standing.State == State.Expired)
        {
            return new(
                EntryKind.RequestRefused, Reason.TooLate, Clause.Request,
                $"The request comes after the term has ended ({standing.DescribeState()}), so only a passed test can qualify the Resource again.",
                standing.StateGrounds());
        }

        if (standing.Memory<Wait>().Request is { } last && WaitEnds(standing, day) is { } allowed && day < allowed)
        {
            var wait = rulebook.On(day, Setting.RequestWaitMonths);
            return new(
                EntryKind.RequestRefused, Reason.TooSoon, Clause.Request,
                $"The last request was on {last.At.Day().Iso()} and only one is allowed every {Say.Count(wait.Whole(), "month")}, "
                + $"so the next may be made from {allowed.Iso()}.",
                Grounds.Of(last).Using(wait));
        }

        if (standing.State == State.Disqualified)
        {
            return Terms.TestRequiredAfterDisqualification(standing, "A request", Grounds.None);
        }

        var results = known ?? LastResults.For(standing, day);
        if (!results.Suffice)
        {
            return new(
                EntryKind.TestRequired, Reason.Performance, Clause.Request,
                $"{results}. A test is required, and the running term is unchanged.", results.Grounds);
        }

        var years = rulebook.On(day, Setting.ExemptionYears);
        var lastDay = Terms.LastDay(day, years);
        return new(
            EntryKind.Qualified, Reason.Exemption, Clause.Exemption,
            $"{results}. That exempts the Resource from testing for {Say.Count(years.Whole(), "year")}, through {lastDay.Iso()}.",
            results.Grounds.Using(years), lastDay);
    }

    private sealed class Wait
    {
        /// <summary>The last request that started the wait before another.</summary>
        public ResourceEvent? Request { get; set; }
    }
}
