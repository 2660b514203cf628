using System.Collections.Concurrent;
using System.Net;
using Ercot.Compliance.Ledger.Embedded;

namespace Ercot.Compliance.Tests.Notices;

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

    public string Address { get; } = $"http://127.0.0.1:{Cluster.FreePort()}/hook/";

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
