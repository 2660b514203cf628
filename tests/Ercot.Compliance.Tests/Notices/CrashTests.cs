using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using SmtpServer.Protocol;

namespace Ercot.Compliance.Tests.Notices;

/// <summary>The real program is killed around the sending of a notice, and a server is started afterwards.</summary>
public sealed class CrashTests
{
    [Fact]
    public async Task Killed_between_commit_and_send_the_notice_still_arrives()
    {
        using var user = await CliUser.OnServerAsync();
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        using var import = StartImport(user, $"smtp://{silent.LocalEndpoint}");

        // It connects only once it has committed, and this server never greets it.
        using var connected = await silent.AcceptTcpClientAsync(Cancellation).AsTask().WaitAsync(TimeSpan.FromMinutes(2), Cancellation);
        import.Kill();
        await import.WaitForExitAsync(Cancellation);
        var notice = Assert.Single((await user.RunAsync("notices", "--format", "json")).Json.EnumerateArray());
        Assert.Equal("pending", notice.GetProperty("state").GetString());

        await using var mail = new MailServer().Up();
        await ServeUntilAsync(user, mail, 1);
        Assert.Equal($"{notice.GetProperty("id")}@ercot-compliance", Assert.Single(mail.Received).MessageId);
    }

    [Fact]
    public async Task Killed_between_send_and_its_record_the_repeat_has_the_same_id()
    {
        using var user = await CliUser.OnServerAsync();
        await using var mail = new MailServer().Up();
        using var import = StartImport(user, mail.Address.ToString());
        mail.Answer = () =>
        {
            import.Kill();
            import.WaitForExit();
            return SmtpResponse.Ok;
        };
        await import.WaitForExitAsync(Cancellation);

        mail.Answer = () => SmtpResponse.Ok;
        await ServeUntilAsync(user, mail, 2);
        Assert.Single(mail.Received.Select(message => message.MessageId).Distinct());
        await user.RunAsync("verify");
    }

    private static Process StartImport(CliUser user, string smtp)
    {
        (user.Variables["ERCOT_COMPLIANCE_SMTP"], user.Variables["ERCOT_COMPLIANCE_MAIL_FROM"]) = (smtp, "compliance@c.example");
        return user.Start(
            "import",
            user.Folder.Write("resources.csv", QualifiedUnit[0]),
            user.Folder.Write("contacts.csv", Csv("role,qse,email", "compliance-representative,QALPHA,rep@q.example")),
            user.Folder.Write("events.csv", Events($"UNIT_7,{SystemClock.Instance.Today().PlusDays(-1).Iso()},test-failed,rrs")));
    }

    private static async Task ServeUntilAsync(CliUser user, MailServer mail, int received)
    {
        user.Variables["ERCOT_COMPLIANCE_SMTP"] = mail.Address.ToString();
        using var server = user.Start("serve", "--urls", "http://127.0.0.1:0");
        try
        {
            await UntilAsync(() => mail.Received.Count >= received, "the notice has arrived");
            await UntilAsync(
                async () => (await user.RunAsync("notices", "--state", "delivered", "--format", "json")).Json.GetArrayLength() == 1,
                "its delivery is recorded");
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync(Cancellation);
        }
    }
}
