using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>Providing a service while not active is an incident, once for each calendar month: 8.1.2.2.1(2).</summary>
internal static class Providing
{
    public static void CheckDeployment(Standing standing, Deployment deployment)
    {
        if (!standing.State.IsActive() && standing.LastMonthProvidedUnqualified != deployment.At.Month()
            && standing.Resource.Rulebook.IsInForce(deployment.At))
        {
            Raise(standing, deployment.At, $"was deployed at {deployment.At.Clock()}", Grounds.Of(deployment));
        }
    }

    /// <summary>Checks the scored hours of a span in which the state does not change.</summary>
    public static void CheckHours(Standing standing, Interval span)
    {
        if (standing.Service != Service.Regulation || standing.State.IsActive())
        {
            return;
        }

        var nextMonth = standing.LastMonthProvidedUnqualified?.Span().End ?? Instant.MinValue;
        foreach (var hour in standing.Resource.Hours.Scored.In(span))
        {
            if (hour.Start >= nextMonth)
            {
                Raise(standing, hour.Start, $"was scored for {hour}", Grounds.Of(hour.Span));
                nextMonth = hour.Start.Month().Span().End;
            }
        }
    }

    private static void Raise(Standing standing, Instant at, string what, Grounds grounds)
    {
        standing.LastMonthProvidedUnqualified = at.Month();
        standing.Enter(at, new(
            EntryKind.Incident, Reason.ProvidedUnqualified, Clause.ProvidingUnqualified,
            $"The Resource {what} without an active {standing.Service.Title()} qualification ({standing.DescribeState()}).", grounds));
    }
}
