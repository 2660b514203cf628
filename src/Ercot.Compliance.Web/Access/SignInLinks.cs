using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>Links that sign a user in once, within a day.</summary>
internal sealed class SignInLinks(NpgsqlDataSource source)
{
    /// <summary>It voids the user's earlier links.</summary>
    public async Task<string> CreateAsync(Account user, string site, CancellationToken cancellation)
    {
        await source.ExecuteAsync(
            "delete from ercot_transient.link where account = $1 or expires_at < now()", [Accounts.Key(user.Name)], cancellation);
        return await AddAsync(user, site, cancellation);
    }

    /// <summary>
    /// A ledger with no user gets one officer, and a link for it at each start until it has signed in. Earlier links stand, since
    /// another node may just have printed one.
    /// </summary>
    public Task<string?> WelcomeAsync(string name, string site, CancellationToken cancellation) => AccessSchema.AloneAsync(source, async () =>
    {
        var accounts = new Accounts(source);
        var first = await accounts.AllAsync(cancellation) switch
        {
            [] => await accounts.AddAsync(name, Role.Officer, null, cancellation),
            [{ Role: Role.Officer, SignedInAt: null, HasPassword: false } only] when only.Name == name => only,
            _ => null,
        };
        return first is null ? null : await AddAsync(first, site, cancellation);
    }, cancellation);

    /// <summary>The name of the link's user, whose other links end with it; null if the link is unknown, used or too old.</summary>
    public async Task<string?> UseAsync(string secret, CancellationToken cancellation) => (await source.RowsAsync(
        """
        with used as (
            delete from ercot_transient.link where account = (select account from ercot_transient.link where sha256 = $1 and expires_at > now())
            returning account, sha256)
        select account from used where sha256 = $1
        """,
        [Secrets.Hash(secret)], row => row.GetString(0), cancellation)).FirstOrDefault();

    private async Task<string> AddAsync(Account user, string site, CancellationToken cancellation)
    {
        var secret = Secrets.New();
        await source.ExecuteAsync(
            "insert into ercot_transient.link values ($1, $2, now() + interval '1 day')",
            [Secrets.Hash(secret), Accounts.Key(user.Name)], cancellation);
        return $"{site.TrimEnd('/')}/sign-in?link={secret}";
    }
}
