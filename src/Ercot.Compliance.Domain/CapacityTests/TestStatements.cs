using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>Something about a test that its QSE must hear. The id holds the figures, so that other figures are another finding.</summary>
internal sealed record TestFinding(string Id, JudgedTest Test, string Subject, string Explanation);

/// <summary>A judged test in sentences, for notices and for comparing two reports.</summary>
internal static class TestStatements
{
    public static string Name(this JudgedTest test) => $"{test.Resource} capacity {(test.Retest ? "retest" : "test")} of {test.At.Clock()}";

    /// <summary>The verdict, the RSTD and the flags.</summary>
    public static string InFull(this JudgedTest test) =>
        string.Join(' ', new[] { test.Explanation, test.Rstd?.InWords() }.OfType<string>().Concat(test.Flags.Select(flag => flag.Explanation)));

    public static (string Name, string Id, string Statement) AsReported(this JudgedTest test) =>
        (test.Name(), test.Id, $"{test.Result.Name()}, under {test.Qse}. {test.InFull().TrimEnd('.')}");

    public static IEnumerable<TestFinding> Findings(this JudgedTest test)
    {
        if (test.Result == Result.Fail)
        {
            yield return Finding($"failed/{(test.TestedHslMw is { } mw ? Say.Number(mw) : "unknown")}", "failed", test.Explanation);
        }

        if (test.Rstd is { Result: Result.Fail } rstd)
        {
            yield return Finding($"rstd/{Say.Number(rstd.ExpectedMw)}/{Say.Number(rstd.AchievedMw)}", "missed its RSTD", rstd.InWords());
        }

        foreach (var flag in test.Flags)
        {
            yield return Finding(flag.Kind.Name(), $"flagged ({flag.Kind.Name()})", flag.Explanation);
        }

        TestFinding Finding(string id, string what, string explanation) => new($"{test.Id}/{id}", test, $"{test.Name()} {what}", explanation);
    }

    private static string InWords(this Rstd rstd) =>
        $"Its RSTD was {Say.Mw(rstd.ExpectedMw)}, and in {Say.Number(rstd.Minutes)} minutes it reached {Say.Mw(rstd.AchievedMw)}" + rstd.Result switch
        {
            Result.Pass => ".",
            Result.Fail => ", which misses it.",
            _ => " as far as the telemetry shows.",
        };
}
