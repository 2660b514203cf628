using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>Links that sign a user in once, within a day. A user's new link voids the one before.</summary>
internal sealed class SignInLinks(NpgsqlDataSource source)
{
    public async Task<string> CreateAsync(Account user, string site, CancellationToken cancellation)
    {
        var secret = Secrets.New();
        await source.RowsAsync(
            """
            insert into ercot_access.link values ($1, $2, now() + interval '1 day')
            on conflict (account) do update set sha256 = excluded.sha256, expires_at = excluded.expires_at
            """,
            [Accounts.Key(user.Name), Secrets.Hash(secret)], _ => 0, cancellation);
        return $"{site.TrimEnd('/')}/sign-in?link={secret}";
    }

    /// <summary>The name of the link's user; null if the link is unknown, used or too old.</summary>
    public async Task<string?> UseAsync(string secret, CancellationToken cancellation) => (await source.RowsAsync(
        "delete from ercot_access.link where sha256 = $1 and expires_at > now() returning account",
        [Secrets.Hash(secret)], row => row.GetString(0), cancellation)).FirstOrDefault();
}
