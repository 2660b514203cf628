using System.Text.Json;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Ledger.Audit;

/// <summary>Recomputes every stream's hash chain from the raw rows, and holds the heads against the commits and a checkpoint.</summary>
internal sealed class ChainCheck
{
    private readonly Dictionary<string, StreamHead> heads = [];
    private readonly Dictionary<string, StreamHead> committed = [];
    private readonly OrderedDictionary<string, Finding> findings = [];
    private readonly Dictionary<(string, long), string> checkpointed;

    private ChainCheck(Checkpoint? checkpoint) =>
        checkpointed = (checkpoint?.Heads ?? []).DistinctBy(head => head.Stream).ToDictionary(head => (head.Stream, head.Version), head => head.Hash);

    /// <summary>The first for each stream.</summary>
    public IEnumerable<Finding> Findings => findings.Values;

    public long Events { get; private set; }

    public int Streams => heads.Count;

    public long Position => HeadOf(StreamKeys.Ledger).Version;

    public static async Task<ChainCheck> RunAsync(NpgsqlConnection connection, Checkpoint? checkpoint, CancellationToken cancellation)
    {
        var check = new ChainCheck(checkpoint);
        await foreach (var row in connection.RawEventsAsync(cancellation))
        {
            check.Take(row);
        }

        check.CompareHeads(checkpoint, await connection.ListedVersionsAsync(cancellation));
        return check;
    }

    private StreamHead HeadOf(string stream) => heads.GetValueOrDefault(stream) ?? HashChain.Start(stream);

    private void Report(string stream, Damage damage, string problem) => findings.TryAdd(stream, new(stream, damage, problem));

    private void Take(RawEvent row)
    {
        Events++;
        var previous = HeadOf(row.Stream);
        using var data = JsonDocument.Parse(row.Data);
        if (row.Version != previous.Version + 1)
        {
            Report(row.Stream, Damage.Missing, $"Event {previous.Version + 1} was removed: the next one is {row.Version}.");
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
        else if (row.Stream == StreamKeys.Ledger)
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
