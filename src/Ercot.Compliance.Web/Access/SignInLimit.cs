using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>Limits guesses at one user's password from anywhere, and at any password from one address, over all nodes together.</summary>
internal sealed class SignInLimit(NpgsqlDataSource source)
{
    public const int PerName = 10;

    public const int PerAddress = 50;

    private const int Minutes = 5;

    public async Task CountAsync(HttpContext http, string? name)
    {
        await source.ExecuteAsync("delete from ercot_transient.attempt where expires_at < now()", [], http.RequestAborted);
        if (await AddAsync($"address {http.Connection.RemoteIpAddress?.MapToIPv6()}", http.RequestAborted) > PerAddress
            || (name is not null && await AddAsync($"name {Accounts.Key(name)}", http.RequestAborted) > PerName))
        {
            throw new BadHttpRequestException($"Too many attempts to sign in. Try again in {Minutes} minutes.", StatusCodes.Status429TooManyRequests);
        }
    }

    // Hashed, since people type passwords into the field for the name.
    private async Task<int> AddAsync(string key, CancellationToken cancellation) => (await source.RowsAsync(
        """
        insert into ercot_transient.attempt as a values ($1, 1, now() + make_interval(mins => $2))
        on conflict (sha256) do update set count = a.count + 1 returning count
        """,
        [Secrets.Hash(key), Minutes], row => row.GetInt32(0), cancellation)).Single();
}
