using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>What a review is to cover, and the rulebook that gives its marks and paragraphs.</summary>
/// <param name="PlanFrom">The first of the seven days that each COP must cover, if that is to be checked.</param>
internal sealed record ReviewScope(Rulebook Rulebook, string? Qse = null, LocalDate? PlanFrom = null)
{
    /// <summary>The days of other Resources then serve only to add up its QSE's plans.</summary>
    public string? Resource { get; init; }

    public bool Shows(DisclosedDay day) => Resource is null || (day.IsOfResource() && day.Name.Equals(Resource, StringComparison.OrdinalIgnoreCase));
}
