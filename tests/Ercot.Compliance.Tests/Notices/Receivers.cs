using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using MimeKit;
using SmtpServer;
using SmtpServer.ComponentModel;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Ercot.Compliance.Tests.Notices;

internal static class Loopback
{
    public static int FreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)socket.LocalEndPoint!).Port;
    }
}

/// <summary>A real SMTP server on loopback that can be taken down and brought up on one port.</summary>
internal sealed class MailServer : MessageStore, IAsyncDisposable
{
    private readonly int port = Loopback.FreePort();
    private (CancellationTokenSource Stop, Task Running)? server;

    public Uri Address => new($"smtp://127.0.0.1:{port}");

    public ConcurrentQueue<MimeMessage> Received { get; } = [];

    /// <summary>Runs when a message has been received and before it is acknowledged.</summary>
    public Func<SmtpResponse> Answer { get; set; } = () => SmtpResponse.Ok;

    public MailServer Up()
    {
        var services = new ServiceProvider();
        services.Add(this);
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost").Endpoint(endpoint => endpoint.Endpoint(new(IPAddress.Loopback, port))).Build();
        var stop = new CancellationTokenSource();
        server = (stop, new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token));
        return this;
    }

    public async ValueTask DisposeAsync()
    {
        if (server is var (stop, running))
        {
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
        return Answer();
    }
}

internal sealed record Post(string? Id, string? Timestamp, string? Signature, string Body);

/// <summary>An HTTP receiver on loopback.</summary>
internal sealed class WebhookReceiver : IDisposable
{
    private readonly HttpListener listener = new();

    public WebhookReceiver()
    {
        listener.Prefixes.Add(Address);
        listener.Start();
        _ = ServeAsync();
    }

    public string Address { get; } = $"http://127.0.0.1:{Loopback.FreePort()}/hook/";

    public ConcurrentQueue<Post> Received { get; } = [];

    /// <summary>Null leaves the request unanswered.</summary>
    public HttpStatusCode? Answer { get; set; } = HttpStatusCode.NoContent;

    public void Dispose() => listener.Close();

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            using var body = new StreamReader(context.Request.InputStream);
            var headers = context.Request.Headers;
            Received.Enqueue(new(headers["webhook-id"], headers["webhook-timestamp"], headers["webhook-signature"], await body.ReadToEndAsync()));
            if (Answer is { } status)
            {
                context.Response.StatusCode = (int)status;
                context.Response.Close();
            }
        }
    }
}
