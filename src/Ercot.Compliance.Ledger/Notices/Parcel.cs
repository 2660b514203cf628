using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>A notice ready to send: with its recipient's contact as it stands now, and the files of its report.</summary>
internal sealed record Parcel(Notice Notice, Instant RaisedAt, Contact? Contact, IReadOnlyList<Enclosure> Enclosures)
{
    /// <summary>With no contact it is mail, which can still be written as a file.</summary>
    public IEnumerable<Channel> Channels => Enum.GetValues<Channel>()
        .Where(channel => channel == Channel.Mail ? Contact is null or { Email: not null } : Contact?.Webhook is not null);

    public string Addressee => Contacts.Party(Notice) is { Length: > 0 } party ? $"{Notice.To.Title()} of {party}" : Notice.To.Title();
}

internal sealed record Enclosure(string Name, string MediaType, byte[] Content);

/// <summary>A notice did not get through. When it is permanent, waiting will not help.</summary>
internal sealed class DeliveryException(string message, bool permanent) : Exception(message)
{
    public bool Permanent => permanent;
}
