using System.Net;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>Who has a mail after an attempt, and whom the server would not take it for.</summary>
internal sealed record Mailing(IReadOnlyList<string> MailedTo, IReadOnlyList<(string Address, int Status)> Refused)
{
    public bool RefusedForGood => Refused.All(refusal => refusal.Status >= 500);

    public override string ToString()
    {
        string[] mailed = MailedTo.Count == 0 ? [] : [$"mailed to {string.Join(", ", MailedTo)}"];
        var refused = Say.List(Refused.Select(refusal => $"{refusal.Address} ({refusal.Status})"));
        return string.Join("; ", Refused.Count == 0 ? mailed : [.. mailed, $"the mail server refused {refused}"]);
    }
}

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

    /// <param name="mailedTo">The addresses that have it already.</param>
    public static async Task<Mailing> SendAsync(MimeMessage message, IReadOnlyList<string> mailedTo, Uri server, CancellationToken cancellation)
    {
        var recipients = message.To.Mailboxes.ExceptBy(mailedTo, mailbox => mailbox.Address, StringComparer.OrdinalIgnoreCase).ToList();
        if (recipients.Count == 0)
        {
            return new(mailedTo, []);
        }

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
            await client.SendAsync(message, message.From.Mailboxes.Single(), recipients, cancellation);
        }
        catch (NobodyAcceptedException)
        {
            return new(mailedTo, client.Refused);
        }
        catch (SmtpCommandException refusal)
        {
            throw new DeliveryException($"The mail server answered {(int)refusal.StatusCode}: {refusal.Message}", (int)refusal.StatusCode >= 500);
        }

        await client.DisconnectAsync(quit: true, cancellation);
        var accepted = recipients.Select(mailbox => mailbox.Address).Except(client.Refused.Select(refusal => refusal.Address));
        return new([.. mailedTo, .. accepted], client.Refused);
    }

    private static string OneLine(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    /// <summary>MailKit would give up the whole mail at the first address that is refused.</summary>
    private sealed class LenientClient : SmtpClient
    {
        public List<(string Address, int Status)> Refused { get; } = [];

        protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
            Refused.Add((mailbox.Address, (int)response.StatusCode));

        protected override void OnNoRecipientsAccepted(MimeMessage message) => throw new NobodyAcceptedException();
    }

    private sealed class NobodyAcceptedException : Exception;
}
