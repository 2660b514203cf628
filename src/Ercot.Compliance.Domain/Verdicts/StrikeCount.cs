using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>Failures that count today, and how many disqualify.</summary>
internal sealed record StrikeCount(Reason Reason, int Count, int Limit)
{
    /// <param name="on">The day whose limit applies.</param>
    public static StrikeCount Of(Standing standing, Reason reason, int count, Setting limit, LocalDate on) =>
        new(reason, count, standing.Resource.Rulebook.On(on, limit).Whole());
}
