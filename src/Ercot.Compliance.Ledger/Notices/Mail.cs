using System.Net;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>A notice as an e-mail.</summary>
internal static class Mail
{
    public static MimeMessage Compose(Parcel parcel, string from)
    {
        var (notice, sender) = (parcel.Notice, MailboxAddress.Parse(from));
        var body = new BodyBuilder { TextBody = $"To the {parcel.Addressee}:\n\n{notice.Body}\n\nNotice {notice.Id}\n" };
        foreach (var enclosure in parcel.Enclosures)
        {
            body.Attachments.Add(enclosure.Name, enclosure.Content, ContentType.Parse(enclosure.MediaType));
        }

        // The Message-ID is the notice's id, so that a repeat can be recognised.
        var message = new MimeMessage
        {
            From = { sender },
            Subject = OneLine(notice.Subject),
            Date = parcel.RaisedAt.InZone(Central.Zone).ToDateTimeOffset(),
            MessageId = $"{notice.Id}@ercot-compliance",
            Body = body.ToMessageBody(),
        };
        message.Headers.Add("Auto-Submitted", "auto-generated");
        if (notice.Retracts is { } retracted)
        {
            message.InReplyTo = $"{retracted}@ercot-compliance";
        }

        var addresses = parcel.Contact?.Email?.Split(", ") ?? [];
        message.To.AddRange(addresses.Length == 0
            ? [new GroupAddress(OneLine(parcel.Addressee))]
            : addresses.Select(address => (InternetAddress)new MailboxAddress(OneLine(parcel.Contact?.Name ?? ""), address)));
        return message;
    }

    /// <returns>Where it went.</returns>
    public static async Task<string> SendAsync(MimeMessage message, Uri server, CancellationToken cancellation)
    {
        var user = server.UserInfo == "" ? null : server.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();

        // A password never crosses a network in the clear.
        var security = server.Scheme == "smtps" ? SecureSocketOptions.SslOnConnect
            : user is not null && !server.IsLoopback ? SecureSocketOptions.StartTls
            : SecureSocketOptions.StartTlsWhenAvailable;
        using var client = new LenientClient();
        await client.ConnectAsync(server.IdnHost, Math.Max(server.Port, 0), security, cancellation);
        if (user is not null)
        {
            await client.AuthenticateAsync(new NetworkCredential(user[0], user.ElementAtOrDefault(1)), cancellation);
        }

        try
        {
            await client.SendAsync(message, cancellation);
        }
        catch (SmtpCommandException refusal)
        {
            throw new DeliveryException($"The mail server answered {(int)refusal.StatusCode}: {refusal.Message}", (int)refusal.StatusCode >= 500);
        }

        await client.DisconnectAsync(quit: true, cancellation);
        var accepted = message.To.Mailboxes.Select(mailbox => mailbox.Address).Except(client.Refused.Select(refusal => refusal.Address));
        var outcome = $"mailed to {string.Join(", ", accepted)}{(client.Refused.Count == 0 ? "" : $"; {client.Refusals}")}";
        return client.RefusedForGood ? outcome : throw new DeliveryException(outcome, permanent: false);
    }

    private static string OneLine(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>MailKit would give up the whole mail at the first address that is refused.</summary>
    private sealed class LenientClient : SmtpClient
    {
        public List<(string Address, int Status)> Refused { get; } = [];

        public bool RefusedForGood => Refused.TrueForAll(refusal => refusal.Status >= 500);

        public string Refusals => $"the mail server refused {Say.List(Refused.Select(refusal => $"{refusal.Address} ({refusal.Status})"))}";

        protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
            Refused.Add((mailbox.Address, (int)response.StatusCode));

        protected override void OnNoRecipientsAccepted(MimeMessage message) => throw new DeliveryException(Refusals, RefusedForGood);
    }
}
