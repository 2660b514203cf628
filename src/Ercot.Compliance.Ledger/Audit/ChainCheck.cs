using System.Text.Json;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Npgsql;

namespace Ercot.Compliance.Ledger.Audit;

/// <summary>
/// Recomputes every stream's hash chain from the raw rows, with the blocks that they name, and holds the heads against the commits.
/// </summary>
internal sealed class ChainCheck
{
    private const int BlocksAtOnce = 1000;

    private readonly Dictionary<string, StreamHead> heads = [];
    private readonly Dictionary<string, StreamHead> committed = [];
    private readonly OrderedDictionary<string, Finding> findings = [];
    private readonly Dictionary<(string, long), string> checkpointed;
    private readonly List<(string Stream, long Version, string Sha256)> blocks = [];
    private long sincePosition;

    private ChainCheck(Checkpoint? checkpoint) =>
        checkpointed = (checkpoint?.Heads ?? []).DistinctBy(head => head.Stream).ToDictionary(head => (head.Stream, head.Version), head => head.Hash);

    /// <summary>The first for each stream.</summary>
    public IEnumerable<Finding> Findings => findings.Values;

    public long Events { get; private set; }

    public int Streams => heads.Count;

    public long Position => HeadOf(StreamKeys.Ledger).Version;

    public static Task<ChainCheck> RunAsync(NpgsqlConnection connection, Checkpoint? checkpoint, CancellationToken cancellation) =>
        new ChainCheck(checkpoint).ReadAsync(connection, null, checkpoint, cancellation);

    /// <summary>Only from that commit's closing event on. Each stream's chain is taken up from the hash that is stored before then.</summary>
    public static async Task<ChainCheck> SinceAsync(NpgsqlConnection connection, Landmark since, CancellationToken cancellation)
    {
        var check = new ChainCheck(null) { sincePosition = since.LedgerPosition };
        if (await since.FindAsync(connection, cancellation) is { } sequence)
        {
            return await check.ReadAsync(connection, sequence, null, cancellation);
        }

        check.Report(
            StreamKeys.Ledger, Damage.Missing,
            $"It does not have the commit {since.LedgerPosition} of {since.RecordedAt.Clock()}: it was cut off or rewritten, "
            + "or it is another ledger.");
        return check;
    }

    private async Task<ChainCheck> ReadAsync(NpgsqlConnection connection, long? from, Checkpoint? checkpoint, CancellationToken cancellation)
    {
        await foreach (var row in connection.RawEventsAsync(from, cancellation))
        {
            Take(row);
        }

        CompareHeads(checkpoint, await connection.ListedVersionsAsync(from is null ? null : [.. heads.Keys], cancellation));
        foreach (var named in blocks.Chunk(BlocksAtOnce))
        {
            await foreach (var (sha256, gone) in BlockTable.DamagedAsync(connection, [.. named.Select(block => block.Sha256)], cancellation))
            {
                foreach (var (stream, version, _) in named.Where(block => block.Sha256 == sha256))
                {
                    Report(
                        stream, gone ? Damage.Missing : Damage.Altered,
                        $"The samples of event {version} {(gone ? "were removed" : "do not match their hash: they were edited")}.");
                }
            }
        }

        return this;
    }

    private StreamHead HeadOf(string stream) => heads.GetValueOrDefault(stream) ?? HashChain.Start(stream);

    private void Report(string stream, Damage damage, string problem) => findings.TryAdd(stream, new(stream, damage, problem));

    private void Take(RawEvent row)
    {
        Events++;
        var previous = row.HashBefore is null ? HeadOf(row.Stream) : new(row.Stream, row.Version - 1, row.HashBefore);
        using var data = JsonDocument.Parse(row.Data);
        if (row.Version != previous.Version + 1)
        {
            Report(row.Stream, Damage.Missing, $"Event {row.Version - 1} was removed: the next one is {row.Version}.");
        }
        else if (HashChain.Next(previous, row.Type, data.RootElement).Hash != row.Hash)
        {
            Report(row.Stream, Damage.Altered, $"Event {row.Version} does not match its hash: it was edited, moved or inserted.");
        }
        else if (row.Hidden)
        {
            Report(row.Stream, Damage.Altered, $"Event {row.Version} was archived or overlaid, which hides it from a replay.");
        }
        else if (checkpointed.GetValueOrDefault((row.Stream, row.Version), row.Hash) != row.Hash)
        {
            Report(
                row.Stream, Damage.Altered,
                $"Event {row.Version} is not the one in the checkpoint: the stream was rewritten, or it is another ledger's.");
        }
        else if (row.Type == SamplesRecorded.StoredName)
        {
            blocks.Add((row.Stream, row.Version, data.Deserialize<SamplesRecorded>(StoredJson.Options)!.Sha256));
        }
        else if (row.Stream == StreamKeys.Ledger && row.Version > sincePosition)
        {
            foreach (var head in data.Deserialize<Committed>(StoredJson.Options)!.Heads)
            {
                committed[head.Stream] = head;
            }
        }

        heads[row.Stream] = new(row.Stream, row.Version, row.Hash);
    }

    private void CompareHeads(Checkpoint? checkpoint, Dictionary<string, long> listed)
    {
        foreach (var head in checkpoint?.Heads ?? [])
        {
            CheckLength(head.Stream, head.Version, "the checkpoint");
        }

        foreach (var (stream, version) in committed.Select(pair => (pair.Key, pair.Value.Version)))
        {
            CheckLength(stream, version, "its last commit");
        }

        foreach (var (stream, version) in listed)
        {
            CheckLength(stream, version, "the list of streams");
        }

        CheckLength(StreamKeys.Ledger, 1, "every ledger");
        foreach (var head in heads.Values)
        {
            // With the ledger stream itself damaged, its word on the others is incomplete.
            if (head.Stream != StreamKeys.Ledger && !findings.ContainsKey(StreamKeys.Ledger) && committed.GetValueOrDefault(head.Stream) != head)
            {
                Report(
                    head.Stream, Damage.Altered,
                    $"Event {head.Version} is not the one that its last commit recorded: the stream was rewritten or added to.");
            }
            else if (listed.GetValueOrDefault(head.Stream) != head.Version)
            {
                Report(
                    head.Stream, Damage.Altered,
                    $"It ends at event {head.Version}, but the list of streams says {listed.GetValueOrDefault(head.Stream)}.");
            }
        }
    }

    private void CheckLength(string stream, long version, string witness)
    {
        if (HeadOf(stream).Version < version)
        {
            Report(
                stream, Damage.Missing, $"Its tail was cut off: it has {Say.Count(HeadOf(stream).Version, "event")}, and {witness} has {version}.");
        }
    }
}
