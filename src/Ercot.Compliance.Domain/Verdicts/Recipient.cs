namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>Who can be told.</summary>
internal enum Recipient
{
    ComplianceRepresentative,
    DesignatedOfficer,
    ResourceEntity,
    Tre,
}
