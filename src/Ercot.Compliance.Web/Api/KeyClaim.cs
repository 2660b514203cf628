using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Api;

internal sealed record StoredAnswer(byte[] Request, string MediaType, byte[] Body);

/// <summary>
/// The row of one Idempotency-Key. Until it has an answer it is a claim, kept alive by a heartbeat and not by a lock, so that neither
/// the first call nor its repeats hold a connection while they wait. If its node dies the claim lapses, and a repeat takes it over.
/// </summary>
internal sealed class KeyClaim(NpgsqlDataSource source, string caller, string key)
{
    private const string Unanswered = "caller = $1 and key = $2 and body is null";

    private const string Take = """
        insert into ercot_transient.answer as a (caller, key, request) values ($1, $2, $3)
        on conflict (caller, key) do update set request = $3, at = now() where a.body is null and a.at < now() - interval '10 seconds'
        returning true
        """;

    private const string Answer = "select request, media_type, body from ercot_transient.answer where caller = $1 and key = $2 and body is not null";

    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(2), BetweenLooks = TimeSpan.FromMilliseconds(200);

    /// <returns>The first call's answer, once it has one; null when this call is the first.</returns>
    public async Task<StoredAnswer?> TakeOrAnswerAsync(byte[] request, CancellationToken cancellation)
    {
        await source.ExecuteAsync("delete from ercot_transient.answer where at < now() - interval '7 days'", [], cancellation);
        while (await source.RowsAsync(Take, [caller, key, request], _ => true, cancellation) is [])
        {
            if (await source.RowsAsync(Answer, [caller, key], Read, cancellation) is [var stored])
            {
                return stored;
            }

            await Task.Delay(BetweenLooks, cancellation);
        }

        return null;

        static StoredAnswer Read(NpgsqlDataReader row) => new((byte[])row[0], row.GetString(1), (byte[])row[2]);
    }

    public async Task HoldThroughAsync(Func<Task> start)
    {
        var work = Task.Run(start);
        while (await Task.WhenAny(work, Task.Delay(Beat)) != work)
        {
            await TryAsync($"update ercot_transient.answer set at = now() where {Unanswered}");
        }

        await work;
    }

    public Task StoreAsync(string mediaType, byte[] body) => source.ExecuteAsync(
        $"update ercot_transient.answer set media_type = $3, body = $4 where {Unanswered}", [caller, key, mediaType, body], CancellationToken.None);

    /// <summary>A refusal keeps no row.</summary>
    public Task LetGoAsync() => TryAsync($"delete from ercot_transient.answer where {Unanswered}");

    // If the database is away the claim lapses, which costs no more than a write that is run twice and recorded once.
    private async Task TryAsync(string sql) =>
        await source.ExecuteAsync(sql, [caller, key], CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
