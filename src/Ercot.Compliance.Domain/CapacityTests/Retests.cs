using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>Retests that a QSE asks for: 8.1.1.2(4).</summary>
internal static class Retests
{
    /// <summary>The last instant at which the retest may begin.</summary>
    public static Instant DueBy(Rulebook rulebook, RetestRequest request) => rulebook.Applies(Rule.CapacityRampTime)
        ? request.At + Duration.FromHours(rulebook.On(request.At.Day(), Setting.CapacityRetestHours).Whole())
        : Duty.EndOf(rulebook, request.At.Day(), Setting.CapacityRetestBusinessDays);

    /// <summary>It is marked as one, or it is the first test within the time that a request allows.</summary>
    public static bool IsRetest(Resource resource, CapacityTest test) => test.Retest || resource.Record.Facts.OfType<RetestRequest>().Any(
        request => test.At <= DueBy(resource.Rulebook, request) && Held(resource).FirstOrDefault(first => first.At >= request.At) == test);

    public static CapacityTest? Answer(Resource resource, RetestRequest request) =>
        Held(resource).FirstOrDefault(test => test.At >= request.At && IsRetest(resource, test));

    /// <summary>Whether the calendar month had seen all the retests that it may by then.</summary>
    public static bool UsedUp(Resource resource, Instant at) => resource.Rulebook.Applies(Rule.CapacityFixedTimes)
        && Held(resource).Count(test => test.At < at && test.At.Month() == at.Month() && IsRetest(resource, test))
        >= resource.Rulebook.On(at.Day(), Setting.CapacityRetestsPerMonth).Value;

    public static IEnumerable<CapacityTest> Held(Resource resource) => resource.Record.Facts.OfType<CapacityTest>().Where(test => !test.Cancelled);
}
