using System.Text.Json;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Audit;

/// <summary>
/// A file to keep where the database's administrators cannot reach it. The ledger stream's head covers everything up to it;
/// the Resources' heads are there so that a cut-off tail can be named.
/// </summary>
internal sealed record Checkpoint(int Format, long LedgerPosition, Instant RecordedAt, IReadOnlyList<StreamHead> Heads)
{
    private const int ThisFormat = 1;

    private static readonly JsonSerializerOptions Strict =
        new(Json.Output) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    public static async Task<Checkpoint> TakeAsync(LedgerView view, CancellationToken cancellation)
    {
        var last = await view.Session.Connection.LastCommitAsync(cancellation);
        string[] streams = [StreamKeys.Ledger, .. await view.Session.StreamsAsync(StreamKeys.ResourcePrefix, cancellation)];
        return new(ThisFormat, last.Commit, last.RecordedAt, [.. (await view.Session.HeadsAsync(streams, cancellation)).Values]);
    }

    public Landmark End() => new(LedgerPosition, RecordedAt, Heads[0].Hash);

    public static Checkpoint Parse(string json, string file)
    {
        try
        {
            if (JsonSerializer.Deserialize<Checkpoint>(json, Strict) is { Format: ThisFormat, Heads: [{ Stream: StreamKeys.Ledger }, ..] } checkpoint
                && checkpoint.Heads.All(head => head is not null))
            {
                return checkpoint;
            }
        }
        catch (JsonException)
        {
            // Refused below, in the same words as valid JSON of another shape.
        }

        throw new RefusedException($"{file} is not a checkpoint. Expected a file that the checkpoint command wrote.");
    }
}
