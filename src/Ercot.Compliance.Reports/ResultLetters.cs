using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports;

/// <summary>A service's last results in one cell.</summary>
internal static class ResultLetters
{
    public const string Key = "Last results run oldest first: P passed, F failed, N not assessed.";

    /// <summary>Null when there are none.</summary>
    public static string? Of(IEnumerable<Result> results) => string.Concat(results.Select(Letter)) is { Length: > 0 } letters ? letters : null;

    private static char Letter(Result result) => result switch
    {
        Result.Pass => 'P',
        Result.Fail => 'F',
        _ => 'N',
    };
}
