using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Delivery;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Reporting;
using MimeKit;
using SmtpServer.Protocol;

namespace Ercot.Compliance.Tests.Notices;

public sealed class DeliveryTests
{
    private const string ContactColumns = "role,qse,resource,name,email,webhook";

    private static readonly string EveryContact = Csv(
        ContactColumns, "compliance-representative,QALPHA,,,rep@q.example,", "designated-officer,qalpha,,,officer@q.example,",
        "resource-entity,,UNIT_7,,entity@r.example,", "tre,,,,tre@t.example,");

    /// <summary>An incident that goes to the Compliance Representative alone.</summary>
    private static readonly string FailedTest = Events("UNIT_7,2024-05-06,test-failed,rrs");

    private static readonly DeliverySettings Quick = new()
    {
        WebhookSecret = "a secret",
        BreakDuration = Duration.FromMilliseconds(600),
        Waits = [.. Enumerable.Repeat(Duration.FromMilliseconds(200), 200)],
    };

    [Fact]
    public async Task A_mail_server_that_dies_in_mid_message_has_not_refused_it()
    {
        await using var mail = new MailServer().Up();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        var dying = new TaskCompletionSource<Task>(TaskCreationOptions.RunContinuationsAsynchronously);
        mail.Answer = () =>
        {
            dying.SetResult(mail.DisposeAsync().AsTask());
            throw new OperationCanceledException();
        };
        await ledger.ImportAsync([.. QualifiedUnit, EveryContact, FailedTest]);
        await dying.Task.Unwrap().WaitAsync(Cancellation);
        mail.Answer = () => SmtpResponse.Ok;
        mail.Up();

        await AllAsync(ledger, NoticeState.Delivered);
        Assert.Equal(2, mail.Received.Count);
    }

    [Fact]
    public async Task A_failed_deployment_is_mailed_to_those_the_Protocols_name_and_a_correction_retracts_it()
    {
        await using var mail = new MailServer().Up();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        var raised = await ledger.ImportAsync([.. QualifiedUnit, EveryContact, RrsDeployment("UNIT_7", "2024-05-06T14:00", 100)]);
        await AllAsync(ledger, NoticeState.Delivered);

        Assert.Equal(["entity@r.example", "rep@q.example", "tre@t.example"], To("incident"));
        Assert.Equal(["entity@r.example", "officer@q.example", "rep@q.example", "tre@t.example"], To("disqualification"));
        Assert.Equal(raised.Notices.Select(id => $"{id}@ercot-compliance").Order(), mail.Received.Select(message => message.MessageId).Order());

        await ledger.CorrectAsync(RrsDeployment("UNIT_7", "2024-05-06T14:00", 120));
        await AllAsync(ledger, NoticeState.Delivered);
        var (originals, retractions) = (mail.Received.Take(7), mail.Received.Skip(7));
        Assert.Equal(
            originals.Select(message => $"{message.MessageId} {message.To}").Order(),
            retractions.Select(message => $"{message.InReplyTo} {message.To}").Order());

        IEnumerable<string> To(string kind) =>
            mail.Received.Where(message => message.Subject!.Contains(kind, StringComparison.Ordinal))
                .Select(message => message.To.Mailboxes.Single().Address).Order();
    }

    [Fact]
    public async Task While_the_mail_server_is_down_nothing_is_lost_and_a_retraction_keeps_its_place()
    {
        await using var mail = new MailServer();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        await ledger.ImportAsync([.. QualifiedUnit, EveryContact, FailedTest]);
        await ledger.RunAsync(new Ledger.Importing.VoidFact("UNIT_7", "test-failed", "A mistake"));
        await UntilAsync(async () => (await NoticesAsync(ledger))[0].Attempts >= 2, "two attempts have failed");

        mail.Up();
        await AllAsync(ledger, NoticeState.Delivered);
        Assert.Equal([false, true], mail.Received.Select(message => message.Subject!.StartsWith("Retracted", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_webhook_is_signed_and_each_repeat_has_the_same_id()
    {
        using var receiver = new WebhookReceiver { Answer = HttpStatusCode.ServiceUnavailable };
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick);
        var raised = await ledger.ImportAsync(
            [.. QualifiedUnit, Csv(ContactColumns, $"compliance-representative,QALPHA,,,,{receiver.Address}"), FailedTest]);
        await UntilAsync(() => receiver.Received.Count >= 3, "it has been repeated");
        receiver.Answer = HttpStatusCode.OK;
        await AllAsync(ledger, NoticeState.Delivered);

        Assert.Equal(raised.Notices, receiver.Received.Select(post => post.Id).Distinct());
        var post = receiver.Received.Last();
        Assert.Equal(
            "v1," + Convert.ToBase64String(HMACSHA256.HashData("a secret"u8, Encoding.UTF8.GetBytes($"{post.Id}.{post.Timestamp}.{post.Body}"))),
            post.Signature);
        Assert.Equal("test-failed", JsonElement.Parse(post.Body).GetProperty("entry").GetProperty("reason").GetString());
    }

    [Fact]
    public async Task A_broken_webhook_and_a_refused_address_keep_the_mail_from_nobody_else_and_it_is_not_mailed_again()
    {
        using var receiver = new WebhookReceiver { Answer = HttpStatusCode.NotFound };
        await using var mail = new MailServer { UnknownUser = "gone" }.Up();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        var contact = Csv(ContactColumns, $"compliance-representative,QALPHA,,,\"gone@q.example, rep@q.example\",{receiver.Address}");
        await ledger.ImportAsync([.. QualifiedUnit, contact, FailedTest]);
        Assert.EndsWith(
            "answered 404; mailed to rep@q.example; the mail server refused gone@q.example (550)",
            Assert.Single(await AllAsync(ledger, NoticeState.Failed)).Detail);

        receiver.Answer = HttpStatusCode.OK;
        await ledger.RunAsync(new RetryNotices());
        await AllAsync(ledger, NoticeState.Delivered);
        Assert.Single(mail.Received);
    }

    [Fact]
    public async Task A_full_mailbox_is_tried_again_alone()
    {
        await using var mail = new MailServer { FullMailbox = "full", UnknownUser = "gone" }.Up();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        var contact = Csv(ContactColumns, "compliance-representative,QALPHA,,,rep@q.example; full@q.example; gone@q.example,");
        await ledger.ImportAsync([.. QualifiedUnit, contact, FailedTest]);
        await UntilAsync(async () => (await NoticesAsync(ledger))[0].Attempts >= 4, "it has been repeated");
        Assert.Equal(
            "mailed to rep@q.example; the mail server refused full@q.example (452) and gone@q.example (550)", (await NoticesAsync(ledger))[0].Detail);

        mail.FullMailbox = null;
        await AllAsync(ledger, NoticeState.Delivered);
        Assert.Equal(["rep", "full"], mail.Recipients);
    }

    [Fact]
    public async Task An_attempt_that_cannot_be_recorded_is_not_made_again()
    {
        await using var mail = new MailServer().Up();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        await ledger.SqlAsync("""
            create sequence attempts;
            create function fail_twice() returns trigger language plpgsql as
                $$ begin if nextval('attempts') <= 2 then raise disk_full; end if; return new; end $$;
            create trigger obstacle before insert on ercot.mt_events for each row when (new.type = 'notice_attempted') execute function fail_twice()
            """);
        await ledger.ImportAsync([.. QualifiedUnit, EveryContact, FailedTest]);

        Assert.Equal(1, Assert.Single(await AllAsync(ledger, NoticeState.Delivered)).Attempts);
        Assert.Equal(3, await ledger.ScalarAsync<long>("select last_value from attempts"));
        Assert.Equal(["rep"], mail.Recipients);
    }

    [Fact]
    public void The_waits_between_attempts_can_be_set()
    {
        Assert.Equal([Duration.FromSeconds(5), Duration.FromSeconds(60)], With("5, 60").Waits);
        Assert.Contains("\"0\"", Assert.Throws<RefusedException>(() => With("5,0")).Message);

        static DeliverySettings With(string waits) => DeliverySettings.From(name => name == DeliverySettings.RetryVariable ? waits : null);
    }

    [Fact]
    public async Task A_receiver_that_never_answers_times_out_then_trips_the_breaker_and_in_the_end_fails_for_good()
    {
        using var receiver = new WebhookReceiver { Answer = null };
        var settings =
            Quick with { Timeout = Duration.FromMilliseconds(200), BreakDuration = Duration.FromHours(1), Waits = [.. Quick.Waits.Take(4)] };
        await using var ledger = await TestLedger.CreateAsync(delivery: settings);
        await ledger.ImportAsync([.. QualifiedUnit, Csv(ContactColumns, $"compliance-representative,QALPHA,,,,{receiver.Address}"), FailedTest]);

        var notice = Assert.Single(await AllAsync(ledger, NoticeState.Failed));
        Assert.Equal(5, notice.Attempts);
        Assert.Contains("keeps failing", notice.Detail);
        Assert.InRange(receiver.Received.Count, 1, 6);
    }

    [Fact]
    public async Task A_notice_that_fails_for_good_is_listed_and_can_be_retried()
    {
        await using var mail = new MailServer().Up();
        await using var ledger = await TestLedger.CreateAsync(delivery: Quick with { Smtp = mail.Address });
        await ledger.ImportAsync([.. QualifiedUnit, FailedTest]);
        Assert.Contains("No contact is on record", Assert.Single(await AllAsync(ledger, NoticeState.Failed)).Detail);

        await ledger.ImportAsync(EveryContact);
        mail.Answer = () => SmtpResponse.MailboxUnavailable;
        await ledger.RunAsync(new RetryNotices());
        Assert.Contains("550", Assert.Single(await AllAsync(ledger, NoticeState.Failed)).Detail);

        mail.Answer = () => SmtpResponse.Ok;
        await ledger.RunAsync(new RetryNotices());
        Assert.Equal("mailed to rep@q.example", Assert.Single(await AllAsync(ledger, NoticeState.Delivered)).Detail);
        Assert.Equal(0, (await ledger.RunAsync(new RetryNotices())).Queued);
    }

    [Fact]
    public async Task With_nothing_configured_a_notice_is_a_file_and_a_report_travels_with_its_attachments()
    {
        await using var ledger = await TestLedger.CreateAsync(delivery: new());
        await ledger.ImportAsync(QualifiedUnit);
        await ledger.RunAsync(new IssueReport(Month("2024-04")));
        var notice = Assert.Single(await AllAsync(ledger, NoticeState.Delivered));

        using var message = await MimeMessage.LoadAsync(ledger.Folder[$"notices/{notice.Id}.eml"], Cancellation);
        Assert.Equal(["report-2024-04-r1.pdf", "report-2024-04-r1.xlsx"], message.Attachments.Select(part => part.ContentDisposition?.FileName));
    }

    [Fact]
    public async Task A_process_without_the_ledgers_mail_server_leaves_the_notice_pending()
    {
        await using var mail = new MailServer();
        await using var ledger = await TestLedger.CreateAsync(delivery: new());
        using (var server = new Couriers(new() { Smtp = mail.Address }, ""))
        {
            await server.AnnounceAsync(ledger.Database.Source, Cancellation);
        }

        await ledger.ImportAsync([.. QualifiedUnit, EveryContact, FailedTest]);
        await UntilAsync(async () => (await NoticesAsync(ledger))[0].Attempts > 0, "it has been tried");
        Assert.Equal(NoticeState.Pending, Assert.Single(await NoticesAsync(ledger)).State);
        Assert.False(Directory.Exists(ledger.Folder["notices"]));
    }

    [Fact]
    public void Text_in_a_name_or_subject_cannot_add_a_header()
    {
        const string text = "x\r\nBcc: other@z.example\r\n\r\n\"<y@z.example>,";
        var notice = new Notice("1", "cause", text, text, Recipient.ResourceEntity, text, text);
        using var composed = Mail.Compose(
            new(notice, At("2024-01-01"), new(Recipient.ResourceEntity, text, text, "a@r.example", null), []), "from@c.example");
        using var read = MimeMessage.Load(new MemoryStream(Encoding.UTF8.GetBytes(composed.ToString())), Cancellation);

        Assert.Equal(["a@r.example"], read.GetRecipients().Select(recipient => recipient.Address));
        Assert.StartsWith("x  Bcc: other@z.example", read.Subject);
    }

    private static Task<List<NoticeSummary>> NoticesAsync(TestLedger ledger) =>
        ledger.AskAsync(view => view.NoticesAsync(ledger.Today, null, Cancellation));

    private static async Task<List<NoticeSummary>> AllAsync(TestLedger ledger, NoticeState state)
    {
        await UntilAsync(async () => (await NoticesAsync(ledger)).TrueForAll(notice => notice.State == state), $"every notice is {state}");
        return await NoticesAsync(ledger);
    }
}
