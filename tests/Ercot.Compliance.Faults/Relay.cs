using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Ercot.Compliance.Faults;

internal enum Trap
{
    /// <summary>A writer's COMMIT does not reach the server.</summary>
    BeforeCommit,

    /// <summary>The server commits, and the writer never hears of it.</summary>
    AfterCommit,
}

/// <summary>The network between the program and PostgreSQL, on loopback.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<Link, bool> links = [];
    private readonly Func<int> serverPort;
    private Armed? armed;

    public Relay(Func<int> serverPort)
    {
        this.serverPort = serverPort;
        listener.Start();
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>Ends when the next commit that holds the text has been cut off.</summary>
    public Task SpringAsync(Trap trap, ReadOnlyMemory<byte> text) =>
        (armed = new(trap, text, new(TaskCreationOptions.RunContinuationsAsynchronously))).Sprung.Task;

    public void DropAll()
    {
        foreach (var link in links.Keys)
        {
            link.Dispose();
        }
    }

    public void Dispose()
    {
        listener.Dispose();
        DropAll();
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = ServeAsync(new(await listener.AcceptSocketAsync()));
        }
    }

    private async Task ServeAsync(Link link)
    {
        using (link)
        {
            links[link] = true;
            try
            {
                await link.Server.ConnectAsync(IPAddress.Loopback, serverPort());
                link.Server.NoDelay = link.Client.NoDelay = true;
                await Task.WhenAny(
                    PassAsync(link, link.Client, link.Server, Trap.BeforeCommit), PassAsync(link, link.Server, link.Client, Trap.AfterCommit));
            }
            finally
            {
                links.TryRemove(link, out _);
            }
        }
    }

    // The word goes to the server as a statement, and comes back as the tag of its completion.
    private async Task PassAsync(Link link, Socket from, Socket to, Trap trapHere)
    {
        var buffer = new byte[1 << 16];
        while (await from.ReceiveAsync(buffer) is > 0 and var count)
        {
            var bytes = buffer.AsMemory(0, count);
            if (from == link.Client && armed is { } waiting && bytes.Span.IndexOf(waiting.Text.Span) >= 0)
            {
                link.Marked = waiting;
            }

            if (link.Marked is { } mark && mark.Trap == trapHere && bytes.Span.IndexOf("COMMIT\0"u8) >= 0 && mark.Sprung.TrySetResult())
            {
                return;
            }

            await to.SendAsync(bytes);
        }
    }

    private sealed record Armed(Trap Trap, ReadOnlyMemory<byte> Text, TaskCompletionSource Sprung);

    private sealed class Link(Socket client) : IDisposable
    {
        public Socket Client => client;

        public Socket Server { get; } = new(SocketType.Stream, ProtocolType.Tcp);

        public Armed? Marked { get; set; }

        public void Dispose()
        {
            client.Dispose();
            Server.Dispose();
        }
    }
}
