using Ercot.Compliance.Domain.Qualification;

namespace Ercot.Compliance.Domain.Notices;

/// <summary>Who is told of an entry: 8.1.2.4.1(4)(c), (e) and 8.1.2.4.2(1)(d), (f).</summary>
internal static class Routing
{
    public static IReadOnlyList<Recipient> For(Entry entry) => (entry.Kind, entry.Reason) switch
    {
        (EntryKind.Disqualified, _) or (EntryKind.Incident, Reason.RegulationMonth) => Enum.GetValues<Recipient>(),
        (EntryKind.Incident, Reason.RrsDeployment or Reason.GovernorResponse) =>
            [Recipient.ComplianceRepresentative, Recipient.ResourceEntity, Recipient.Tre],
        (EntryKind.Incident, _) => [Recipient.ComplianceRepresentative],
        (EntryKind.Warning, Reason.RegulationWeek) => [Recipient.DesignatedOfficer],
        _ => [],
    };

    public static string Title(this Recipient recipient) => recipient switch
    {
        Recipient.ComplianceRepresentative => "Compliance Representative",
        Recipient.DesignatedOfficer => "Designated Officer",
        Recipient.ResourceEntity => "Resource Entity",
        _ => "TRE",
    };
}
