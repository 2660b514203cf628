using Ercot.Compliance.Domain.Notices;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>A notice ready to send: with its recipient's contact as it stands now, and the files of its report.</summary>
internal sealed record Parcel(Notice Notice, Instant RaisedAt, Contact? Contact, IReadOnlyList<Enclosure> Enclosures)
{
    public string Addressee => Contacts.Party(Notice) is { Length: > 0 } party ? $"{Notice.To.Title()} of {party}" : Notice.To.Title();
}

internal sealed record Enclosure(string Name, string MediaType, byte[] Content);

/// <summary>A notice did not get through. When it is permanent, waiting will not help.</summary>
internal sealed class DeliveryException(string message, bool permanent) : Exception(message)
{
    public bool Permanent => permanent;
}
