using System.Collections.Concurrent;
using System.Diagnostics;
using Npgsql;

namespace Ercot.Compliance.Faults;

/// <summary>An installation on loopback: PostgreSQL behind a relay, two nodes and a mail server.</summary>
internal sealed class Site : IAsyncDisposable
{
    private const int LinesKept = 400;

    private readonly string program;
    private readonly ConcurrentQueue<string> log = [];

    public Site(string program)
    {
        this.program = program;
        Postgres = new(Folder["disk"]);
        Relay = new(() => Postgres.Address.Port);
        Nodes = [new(this), new(this)];
    }

    public ScratchFolder Folder { get; } = new();

    public Postgres Postgres { get; }

    public Relay Relay { get; }

    public MailServer Mail { get; } = new();

    public IReadOnlyList<Node> Nodes { get; }

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Timeout.InfiniteTimeSpan };

    public async Task StartAsync()
    {
        await Postgres.UpAsync();
        Mail.Up();
        await OutputAsync("users", "add", "importer", "--role", "officer");
        Http.DefaultRequestHeaders.Authorization = new("Bearer", await OutputAsync("tokens", "create", "importer"));
        foreach (var node in Nodes)
        {
            await node.StartAsync();
        }
    }

    public Process Start(params string[] arguments) => Start([], null, arguments);

    /// <param name="launcher">Goes before the command.</param>
    /// <param name="embedded">A data folder with a database of its own; null for the site's server.</param>
    public Process Start(string[] launcher, string? embedded, params string[] arguments)
    {
        string[] command = [.. launcher, "dotnet", program, .. arguments];
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("ERCOT_COMPLIANCE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        var relayed = new NpgsqlConnectionStringBuilder(Postgres.Address.ConnectionString) { Port = Relay.Port, Pooling = true };
        start.Environment["ERCOT_COMPLIANCE_DB"] = embedded is null ? relayed.ConnectionString : null;
        start.Environment["ERCOT_COMPLIANCE_DATA"] = embedded ?? Folder["data"];
        start.Environment["ERCOT_COMPLIANCE_SMTP"] = Mail.Address.OriginalString;
        start.Environment["ERCOT_COMPLIANCE_MAIL_FROM"] = "compliance@c.example";
        start.Environment["ERCOT_COMPLIANCE_RETRY_SECONDS"] = string.Join(',', Enumerable.Repeat(1, 200));

        var process = Process.Start(start)!;
        var label = $"{arguments[0]} {process.Id}";
        process.ErrorDataReceived += (_, line) => Note($"{label}: {line.Data}");
        process.BeginErrorReadLine();
        return process;
    }

    public async Task<List<Guid>> NodeIdsAsync() =>
        await Postgres.RowsAsync("select to_regclass('ercot_outbox.wolverine_nodes') is null", row => row.GetBoolean(0)) is [true]
            ? []
            : await Postgres.RowsAsync("select id from ercot_outbox.wolverine_nodes", row => row.GetGuid(0));

    /// <summary>What the processes last wrote on standard error, without stack traces.</summary>
    public string LastWords() => string.Join('\n', log);

    public async ValueTask DisposeAsync()
    {
        foreach (var node in Nodes)
        {
            node.Dispose();
        }

        await Mail.DisposeAsync();
        Http.Dispose();
        Relay.Dispose();
        Postgres.Dispose();
        Folder.Dispose();
    }

    private void Note(string line)
    {
        if (!line.Contains("   at ", StringComparison.Ordinal))
        {
            log.Enqueue($"{DateTime.UtcNow:HH:mm:ss.f} {line}");
            _ = log.Count > LinesKept && log.TryDequeue(out _);
        }
    }

    public async Task<string> OutputAsync(params string[] arguments)
    {
        using var process = Start(arguments);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Promise.Keep(process.ExitCode == 0, $"{arguments[0]} exited with {process.ExitCode}.");
        return output.Trim();
    }
}
