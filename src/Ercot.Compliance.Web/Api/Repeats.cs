using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Importing;
using Npgsql;

namespace Ercot.Compliance.Web.Api;

/// <summary>A write that is sent again with the same Idempotency-Key gets its first answer, and is not run twice.</summary>
internal static class Repeats
{
    public const string Header = "Idempotency-Key";

    /// <summary>Each keyed write holds a connection while its command needs another, so they must never take the whole pool.</summary>
    private static readonly SemaphoreSlim Turns = new(16);

    public static async Task AnswerOnceAsync(HttpContext http, RequestDelegate next)
    {
        if (!http.IsApi() || !HttpMethods.IsPost(http.Request.Method) || http.Request.Headers[Header] is not [{ } key])
        {
            await next(http);
            return;
        }

        var (request, user) = (await FingerprintAsync(http), Visit.Of(http).User);
        await Turns.WaitAsync(http.RequestAborted);
        try
        {
            var source = http.RequestServices.GetRequiredService<Database>().Source;
            await source.ExecuteAsync("delete from ercot_transient.answer where at < now() - interval '7 days'", [], http.RequestAborted);
            await using var connection = await source.OpenConnectionAsync(http.RequestAborted);
            var body = await AnswerAsync(http, next, connection, [$"{user.Role} {user.Qse} {user.Name}", Accounts.Plain(key, Header)], request);
            await http.Response.Body.WriteAsync(body, http.RequestAborted);
        }
        finally
        {
            Turns.Release();
        }
    }

    // The row stays locked until the answer is stored, so a repeat that overtakes the first call waits for it. A refusal keeps no row.
    private static async Task<byte[]> AnswerAsync(HttpContext http, RequestDelegate next, NpgsqlConnection connection, object[] key, byte[] request)
    {
        await using var transaction = await connection.BeginTransactionAsync(http.RequestAborted);
        var (first, mediaType, stored) = await connection.RowsAsync(
            """
            insert into ercot_transient.answer (caller, key, request) values ($1, $2, $3)
            on conflict (caller, key) do update set key = excluded.key returning request, media_type, body
            """,
            [.. key, request], row => ((byte[])row[0], row[1] as string, row[2] as byte[]), http.RequestAborted).SingleAsync(http.RequestAborted);
        if (!first.SequenceEqual(request))
        {
            throw new RefusedException($"This {Header} was used for another request. Give each write a key of its own.");
        }

        if (stored is not null)
        {
            (http.Response.ContentType, http.Response.Headers["Idempotent-Replayed"]) = (mediaType, "true");
            return stored;
        }

        using var answer = new MemoryStream();
        var (network, aborted) = (http.Response.Body, http.RequestAborted);
        try
        {
            // A caller who loses the connection will ask again, and must then find the answer.
            (http.Response.Body, http.RequestAborted) = (answer, CancellationToken.None);
            await next(http);
        }
        finally
        {
            (http.Response.Body, http.RequestAborted) = (network, aborted);
        }

        if (http.Response is { StatusCode: StatusCodes.Status200OK, ContentType: { } type })
        {
            await connection.ExecuteAsync(
                "update ercot_transient.answer set media_type = $3, body = $4 where caller = $1 and key = $2",
                [.. key, type, answer.ToArray()], default);
            await transaction.CommitAsync(CancellationToken.None);
        }

        return answer.ToArray();
    }

    // A form's boundary differs each time that it is sent, so its files are hashed and not its bytes.
    private static async Task<byte[]> FingerprintAsync(HttpContext http)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(http.Request.Path + http.Request.QueryString));
        http.Request.EnableBuffering();
        foreach (var (name, open) in await SentFiles.InAsync(http.Request))
        {
            hash.AppendData([.. Secrets.Hash(name), .. await SHA256.HashDataAsync(open(), http.RequestAborted)]);
        }

        http.Request.Body.Position = 0;
        return hash.GetHashAndReset();
    }
}
