using Ercot.Compliance.Ledger.Storage;
using Microsoft.AspNetCore.Identity;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>Users and their passwords. Names match whatever their letter case.</summary>
internal sealed class Accounts(NpgsqlDataSource source)
{
    public const int ShortestPassword = 12;

    private const int LongestName = 254;

    private static readonly PasswordHasher<string> Hasher = new();

    // Checked when the user is unknown, so that the time taken does not tell which names exist.
    private static readonly Lazy<string> Decoy = new(() => Hasher.HashPassword("", Secrets.New()));

    public static string Key(string name) => name.Trim().Replace('\0', ' ').ToUpperInvariant();

    public Task<List<Account>> AllAsync(CancellationToken cancellation) =>
        source.RowsAsync($"select {Account.Columns} from ercot_access.account a order by key", [], Account.Read, cancellation);

    public Task<Account?> FindAsync(string name, CancellationToken cancellation) =>
        OneAsync($"select {Account.Columns} from ercot_access.account a where key = $1", [Key(name)], cancellation);

    public async Task<Account> RequireAsync(string name, CancellationToken cancellation) => await FindAsync(name, cancellation)
        ?? throw new NotFoundException(
            new Message($"There is no user {name}.").Suggesting(name, (await AllAsync(cancellation)).Select(user => user.Name)));

    public async Task<Account> AddAsync(string name, Role role, string? qse, CancellationToken cancellation) => await OneAsync(
            $"insert into ercot_access.account as a values ($1, $2, $3, $4) on conflict do nothing returning {Account.Columns}",
            [Key(name), Plain(name, "A user's name"), role.Name(), QseFor(role, qse)], cancellation)
        ?? throw new RefusedException($"There is already a user {name}.");

    public Task<Account> SetRoleAsync(string name, Role role, string? qse, CancellationToken cancellation) =>
        UpdateAsync(name, "role = $2, qse = $3, stamp = default", [role.Name(), QseFor(role, qse)], cancellation);

    /// <summary>Unused links lapse with the old password, since whoever holds one could set another.</summary>
    public async Task<Account> SetPasswordAsync(string name, string password, CancellationToken cancellation)
    {
        if (password.Length < ShortestPassword)
        {
            throw new RefusedException($"A password needs at least {ShortestPassword} characters.");
        }

        await source.ExecuteAsync("delete from ercot_transient.link where account = $1", [Key(name)], cancellation);
        return await UpdateAsync(name, "password_hash = $2, stamp = default", [Hasher.HashPassword(name, password)], cancellation);
    }

    public Task<Account> NoteSignInAsync(string name, CancellationToken cancellation) => UpdateAsync(name, "signed_in_at = now()", [], cancellation);

    public Task<Account> EndSessionsAsync(string name, CancellationToken cancellation) => UpdateAsync(name, "stamp = default", [], cancellation);

    /// <summary>Its tokens go with it. The facts that it recorded keep its name.</summary>
    public async Task<Account> RemoveAsync(string name, CancellationToken cancellation) =>
        await OneAsync($"delete from ercot_access.account a where key = $1 returning {Account.Columns}", [Key(name)], cancellation)
        ?? await RequireAsync(name, cancellation);

    public async Task<bool> HasPasswordAsync(string name, string password, CancellationToken cancellation)
    {
        var hash = (await source.RowsAsync(
            "select password_hash from ercot_access.account where key = $1", [Key(name)], row => row[0] as string, cancellation)).FirstOrDefault();
        return Hasher.VerifyHashedPassword(name, hash ?? Decoy.Value, password) != PasswordVerificationResult.Failed && hash is not null;
    }

    /// <summary>Text that is safe to show in a terminal, a log or a header.</summary>
    public static string Plain(string text, string what) => text.Trim() is { Length: > 0 and <= LongestName } plain && !plain.Any(char.IsControl)
        ? plain
        : throw new RefusedException($"{what} needs 1 to {LongestName} characters, and no control character.");

    private static string? QseFor(Role role, string? qse) => (role, qse) switch
    {
        (Role.Qse, null) => throw new RefusedException("A user of the role qse needs the name of its QSE."),
        (Role.Qse, _) => Plain(qse, "A QSE's name"),
        (_, null) => null,
        _ => throw new RefusedException($"An {role.Name()} sees every QSE. Only a user of the role qse has one of its own."),
    };

    private async Task<Account> UpdateAsync(string name, string change, object?[] values, CancellationToken cancellation) =>
        await OneAsync($"update ercot_access.account a set {change} where key = $1 returning {Account.Columns}", [Key(name), .. values], cancellation)
        ?? await RequireAsync(name, cancellation);

    private async Task<Account?> OneAsync(string sql, object?[] values, CancellationToken cancellation) =>
        (await source.RowsAsync(sql, values, Account.Read, cancellation)).FirstOrDefault();
}
