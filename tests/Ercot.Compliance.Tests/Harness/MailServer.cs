using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using Ercot.Compliance.Ledger.Embedded;
using MimeKit;
using SmtpServer;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Ercot.Compliance.Tests.Harness;

/// <summary>A real SMTP server on loopback that can be taken down and brought up on one port.</summary>
internal sealed class MailServer : MessageStore, IMailboxFilter, IAsyncDisposable
{
    private readonly int port = Cluster.FreePort();
    private readonly ConcurrentQueue<IDisposable> connections = [];
    private (SmtpServer.SmtpServer Listener, CancellationTokenSource Stop, Task Running)? server;

    public Uri Address => new($"smtp://127.0.0.1:{port}");

    public ConcurrentQueue<MimeMessage> Received { get; } = [];

    /// <summary>Runs when a message has been received and before it is acknowledged.</summary>
    public Func<SmtpResponse> Answer { get; set; } = () => SmtpResponse.Ok;

    public string? UnknownUser { get; init; }

    public string? FullMailbox { get; set; }

    /// <summary>The user of each address that a mail was taken for, which its headers do not tell.</summary>
    public ConcurrentQueue<string> Recipients { get; } = [];

    public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
        Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
        to.User == FullMailbox
            ? throw new SmtpResponseException(new(SmtpReplyCode.InsufficientStorage, "Mailbox full"))
            : Task.FromResult(to.User != UnknownUser);

    public MailServer Up()
    {
        var services = new ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IMailboxFilter)this);
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost").Endpoint(endpoint => endpoint.Endpoint(new(IPAddress.Loopback, port))).Build();
        var (listener, stop) = (new SmtpServer.SmtpServer(options, services), new CancellationTokenSource());
        listener.SessionCreated += (_, created) => connections.Enqueue(created.Context.Pipe);
        server = (listener, stop, listener.StartAsync(stop.Token));
        return this;
    }

    public async ValueTask DisposeAsync()
    {
        if (server is var (listener, stop, running))
        {
            // A dead server says nothing. If only cancelled, this one answers a mail under way with 554, which is a refusal for good.
            listener.Shutdown();
            while (connections.TryDequeue(out var connection))
            {
                connection.Dispose();
            }

            await stop.CancelAsync();
            await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            stop.Dispose();
            server = null;
        }
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
    {
        Received.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
        transaction.To.Select(mailbox => mailbox.User).ToList().ForEach(Recipients.Enqueue);
        return Answer();
    }
}
