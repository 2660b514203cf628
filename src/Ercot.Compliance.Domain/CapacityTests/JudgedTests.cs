using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>The way in to the rules of unannounced tests.</summary>
internal static class JudgedTests
{
    public static bool TestsCapacity(this Rulebook rulebook) => rulebook.Applies(Rule.CapacityRampTime) || rulebook.Applies(Rule.CapacityFixedTimes);

    /// <summary>The tests that began in the period, oldest first, by the Resource's own facts.</summary>
    public static IEnumerable<JudgedTest> Of(Resource resource, Interval period) => resource.Record.Facts.OfType<CapacityTest>()
        .Where(test => period.Contains(test.At) && resource.Rulebook.TestsCapacity())
        .Select(test => new TestJudgement(resource, test).Judge());

    /// <summary>The same for several Resources, with the flags that only the rest of the market shows.</summary>
    public static List<JudgedTest> Of(IEnumerable<Resource> resources, Interval period, IReadOnlyCollection<Resource> market) =>
    [
        .. resources
            .SelectMany(resource => Of(resource, period), (resource, test) => test with
            {
                Flags = [.. test.Flags.Concat(TestFlags.InMarket(resource, test, market)).OrderBy(flag => flag.Kind)],
            })
            .OrderBy(test => test.At).ThenBy(test => test.Resource, StringComparer.OrdinalIgnoreCase),
    ];

    /// <summary>The list that ERCOT posts each month: 8.1.1.2(6).</summary>
    public static List<MissedRstd> MissedRstd(IEnumerable<JudgedTest> tests) =>
    [
        .. tests.Where(test => test.Rstd?.Result == Result.Fail)
            .Select(test => new MissedRstd(test.Resource, test.Qse, test.At, test.Rstd!.ExpectedMw, test.Rstd.AchievedMw)),
    ];
}

internal sealed record MissedRstd(string Resource, string Qse, Instant At, decimal RstdMw, decimal AchievedMw);
