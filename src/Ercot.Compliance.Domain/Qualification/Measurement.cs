namespace Ercot.Compliance.Domain.Qualification;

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

    public static Measurement Lacking(Facts.Fact fact, string column) =>
        new(fact.When(), Result.NotAssessed, $"Not assessed: a Resource of this kind needs {column}.", Grounds.Of(fact));
}
