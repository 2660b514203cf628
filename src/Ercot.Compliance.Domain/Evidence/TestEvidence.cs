using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Notices;

namespace Ercot.Compliance.Domain.Evidence;

/// <summary>A test as <c>explain</c> opens it.</summary>
internal sealed record TestEvidence(
    JudgedTest Test, IReadOnlyList<ParameterEvidence> Parameters, IReadOnlyList<FactEvidence> Facts, IReadOnlyList<NoticeSummary> Notices);
