using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>A disqualification by strikes, and what has been done toward coming back.</summary>
internal sealed record Bar(Instant At, LocalDate ReapplyFrom, Clause Clause, Grounds Grounds)
{
    public ResourceEvent? Plan { get; set; }

    /// <summary>Passed after the wait, and waiting only for the plan.</summary>
    public Test? PassedTest { get; set; }
}
