using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Notices;

/// <summary>Who is told of an entry: 8.1.2.4.1(4)(c), (e) and 8.1.2.4.2(1)(d), (f).</summary>
internal static class Routing
{
    public static IReadOnlyList<Recipient> For(Entry entry) => For(entry.Kind, entry.Reason);

    public static IReadOnlyList<Recipient> For(EntryKind kind, Reason reason) => kind switch
    {
        EntryKind.Disqualified => Enum.GetValues<Recipient>(),
        EntryKind.Incident => reason.Row().OfIncident,
        EntryKind.Warning => reason.Row().OfWarning,
        EntryKind.Unqualified or EntryKind.Provisional or EntryKind.Qualified or EntryKind.Expired => [],
        EntryKind.TestRequired or EntryKind.RequestRefused or EntryKind.GrantRefused => [],
    };

    public static string Title(this Recipient recipient) => recipient switch
    {
        Recipient.ComplianceRepresentative => "Compliance Representative",
        Recipient.DesignatedOfficer => "Designated Officer",
        Recipient.ResourceEntity => "Resource Entity",
        Recipient.Tre => "TRE",
    };
}
