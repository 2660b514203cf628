using System.Security.Claims;
using System.Text.Json.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

internal enum Role
{
    Officer,
    Auditor,
    Qse,
}

/// <summary>A user.</summary>
/// <param name="Qse">The QSE that a user of that role is confined to; null for the others.</param>
/// <param name="Stamp">Changes with the role or the password, and at sign-out. A cookie with an older one is void.</param>
internal sealed record Account(string Name, Role Role, string? Qse, bool HasPassword, Instant? SignedInAt, [property: JsonIgnore] Guid Stamp)
{
    public const string Columns = "a.name, a.role, a.qse, a.password_hash is not null, a.signed_in_at, a.stamp";

    private const string StampClaim = "stamp";

    public static Account Read(NpgsqlDataReader row) => new(
        row.GetString(0), Names.Find<Role>(row.GetString(1))!.Value, row.GetValue(2) as string, row.GetBoolean(3), row.InstantAt(4), row.GetGuid(5));

    /// <summary>The signed-in user, as read from the database for this request.</summary>
    public static Account? Of(HttpContext http) => http.Features.Get<Account>();

    /// <summary>It carries no role, so that no cookie can outlive a change of one.</summary>
    public ClaimsPrincipal Principal(string method) => new(new ClaimsIdentity([new(ClaimTypes.Name, Name), new(StampClaim, $"{Stamp}")], method));

    public bool Stamped(ClaimsPrincipal principal) => principal.HasClaim(StampClaim, $"{Stamp}");
}
