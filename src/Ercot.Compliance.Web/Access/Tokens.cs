using System.Security.Cryptography;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

internal sealed record Token(string Id, string User, string Label, Instant? CreatedAt, Instant? ExpiresAt, Instant? RevokedAt);

/// <summary>API tokens. Each acts as its user, and only its hash is kept.</summary>
internal sealed class Tokens(NpgsqlDataSource source)
{
    private const int MostDays = 36_500;

    public async Task<(string Id, string Secret)> CreateAsync(Account user, string label, int? days, CancellationToken cancellation)
    {
        if (days is < 1 or > MostDays)
        {
            throw new RefusedException($"A token lasts from 1 to {MostDays:N0} days.");
        }

        var id = RandomNumberGenerator.GetHexString(10, lowercase: true);
        var secret = $"ec_{id}_{Secrets.New()}";
        await source.ExecuteAsync(
            "insert into ercot_access.token values ($1, $2, $3, $4, now(), now() + make_interval(days => $5::int))",
            [id, Accounts.Key(user.Name), Secrets.Hash(secret), Accounts.Plain(label, "A label"), days], cancellation);
        return (id, secret);
    }

    public Task<List<Token>> AllAsync(CancellationToken cancellation) => source.RowsAsync(
        """
        select id, name, label, created_at, expires_at, revoked_at
        from ercot_access.token join ercot_access.account on key = account order by created_at
        """,
        [],
        row => new Token(row.GetString(0), row.GetString(1), row.GetString(2), row.InstantAt(3), row.InstantAt(4), row.InstantAt(5)),
        cancellation);

    public async Task RevokeAsync(string id, CancellationToken cancellation)
    {
        const string sql = "update ercot_access.token set revoked_at = coalesce(revoked_at, now()) where id = $1 returning id";
        if (await source.RowsAsync(sql, [id], _ => 0, cancellation) is [])
        {
            throw new NotFoundException("There is no token with that id. To list them: ercot-compliance tokens");
        }
    }

    /// <summary>Asked on every call, so that a revocation holds at once.</summary>
    public Task<Account?> BearerAsync(string secret, CancellationToken cancellation) => source.LookUpAsync(
        $"""
        select {Account.Columns} from ercot_access.token join ercot_access.account a on key = account
        where sha256 = $1 and revoked_at is null and (expires_at is null or expires_at > now())
        """,
        Secrets.Hash(secret), Account.Read, cancellation);
}
