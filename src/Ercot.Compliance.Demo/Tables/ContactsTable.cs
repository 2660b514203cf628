using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Demo.Tables;

/// <summary>A desk for everyone who can be told, at domains that are reserved and take no mail.</summary>
internal static class ContactsTable
{
    public static DemoFile Write(IReadOnlyList<(string Name, string Qse)> plants)
    {
        var qses = plants.Select(plant => plant.Qse).Distinct().Order(StringComparer.Ordinal).ToList();
        Contact[] contacts =
        [
            .. qses.Select(qse => Desk(Recipient.ComplianceRepresentative, qse, "compliance desk", "compliance")),
            .. qses.Select(qse => Desk(Recipient.DesignatedOfficer, qse, "officer's desk", "officer")),
            .. plants.Select(plant => Desk(Recipient.ResourceEntity, plant.Name, "operations desk", "operations")),
            new(Recipient.Tre, "", "TRE incident desk", "incidents@tre.example", null),
        ];
        return Table.Of(
            "contacts.csv", contacts, ("role", row => row.Role.Name()), ("qse", row => row.Role == Recipient.ResourceEntity ? null : row.Party),
            ("resource", row => row.Role == Recipient.ResourceEntity ? row.Party : null), ("name", row => row.Name), ("email", row => row.Email));
    }

    private static Contact Desk(Recipient role, string party, string desk, string mailbox) =>
        new(role, party, $"{party} {desk}", $"{mailbox}@{party.Replace('_', '-').ToLowerInvariant()}.example", null);
}
