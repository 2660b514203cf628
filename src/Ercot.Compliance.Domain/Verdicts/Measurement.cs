using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Verdicts;

internal enum Result
{
    Pass,
    Fail,

    /// <summary>The data to judge is missing. It is never a pass, and never a strike.</summary>
    NotAssessed,
}

/// <summary>A judged deployment, recall, test or Regulation month, with a sentence that gives its figures.</summary>
internal sealed record Measurement(Instant At, Result Result, string Explanation, Grounds Grounds)
{
    public static Result PassIf(bool passed) => passed ? Result.Pass : Result.Fail;

    public static Measurement Lacking(Fact fact, string column) => new(
        fact.When(), Result.NotAssessed,
        fact is Deployment { FromTelemetry: true } && column is not ("instructed_mw" or "award_mw")
            ? $"Not assessed: the telemetry on record does not give {column}. It needs a sample in every minute."
            : $"Not assessed: a Resource of this kind needs {column}.",
        Grounds.Of(fact));
}
