using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Evidence;

/// <summary>Proof of a passed qualification test: 8.1.2.2.3(8)(e), 8.1.2.2.4(6).</summary>
/// <param name="Number">The id of the entry that the test caused.</param>
/// <param name="Findings">The entry's explanation, with the readings if the test was judged from them.</param>
/// <param name="EndedSince">How the qualification has ended since, if it has.</param>
internal sealed record Certificate(
    string Number,
    string Resource,
    string Qse,
    ResourceKind Kind,
    Service Service,
    Instant TestedAt,
    LocalDate? ValidThrough,
    string Rule,
    string Findings,
    string? EndedSince,
    string Rulebook,
    string RulebookTitle,
    IReadOnlyList<ParameterEvidence> Parameters,
    Revision Source);
