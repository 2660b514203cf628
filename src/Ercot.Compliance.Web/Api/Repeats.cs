using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.Api;

/// <summary>A write that is sent again with the same Idempotency-Key gets its first answer, and is not run twice.</summary>
internal static class Repeats
{
    public const string Header = "Idempotency-Key";

    public static async Task AnswerOnceAsync(HttpContext http, RequestDelegate next)
    {
        if (!http.IsApi() || !HttpMethods.IsPost(http.Request.Method) || http.Request.Headers[Header] is not [{ } key])
        {
            await next(http);
            return;
        }

        var (request, user) = (await FingerprintAsync(http), Visit.Of(http).User);
        var source = http.RequestServices.GetRequiredService<Database>().Source;
        var claim = new KeyClaim(source, $"{user.Role} {user.Qse} {user.Name}", Accounts.Plain(key, Header));
        byte[] body;
        if (await claim.TakeOrAnswerAsync(request, http.RequestAborted) is { } first)
        {
            body = first.Request.SequenceEqual(request)
                ? first.Body
                : throw new RefusedException($"This {Header} was used for another request. Give each write a key of its own.");
            (http.Response.ContentType, http.Response.Headers["Idempotent-Replayed"]) = (first.MediaType, "true");
        }
        else
        {
            body = await AnswerAsync(http, next, claim);
        }

        await http.Response.Body.WriteAsync(body, http.RequestAborted);
    }

    private static async Task<byte[]> AnswerAsync(HttpContext http, RequestDelegate next, KeyClaim claim)
    {
        using var answer = new MemoryStream();
        var (network, aborted) = (http.Response.Body, http.RequestAborted);
        try
        {
            // A caller who loses the connection will ask again, and must then find the answer.
            (http.Response.Body, http.RequestAborted) = (answer, CancellationToken.None);
            await claim.HoldThroughAsync(() => next(http));
            await Visit.Of(http).CloseViewAsync();
            if (http.Response is { StatusCode: StatusCodes.Status200OK, ContentType: { } type })
            {
                await claim.StoreAsync(type, answer.ToArray());
            }

            return answer.ToArray();
        }
        finally
        {
            (http.Response.Body, http.RequestAborted) = (network, aborted);
            await claim.LetGoAsync();
        }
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
