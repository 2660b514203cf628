using System.Text;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Web.Rulebooks;

/// <param name="Id">Give it as <c>rulebook</c>. It is a hash of the text, so it can never stand for other rules.</param>
internal sealed record Draft(string Id, string Name, Instant ExpiresAt);

/// <summary>Users' rulebooks, kept for a while so that any query can be a what-if under one, as it is with a file on the command line.</summary>
internal static class Drafts
{
    public const int DaysKept = 30;

    private const string Prefix = "draft-";

    public static async Task<Draft> KeepAsync(Visit visit, string yaml)
    {
        var (source, name) = (visit.Get<Database>().Source, RulebookYaml.Parse(yaml, "yaml").Name);
        var id = Prefix + Convert.ToHexStringLower(Secrets.Hash(yaml), 0, 16);
        await source.ExecuteAsync("delete from ercot_transient.draft where expires_at < now()", [], visit.Cancellation);
        return (await source.RowsAsync(
            """
            insert into ercot_transient.draft values ($1, $2, now() + make_interval(days => $3))
            on conflict (id) do update set expires_at = excluded.expires_at returning expires_at
            """,
            [id, Encoding.UTF8.GetBytes(yaml), DaysKept], row => new Draft(id, name, row.InstantAt(0)!.Value), visit.Cancellation)).Single();
    }

    /// <summary>Loads the draft that the address names, for <see cref="Address.WhatIf"/>.</summary>
    public static async Task LoadAsync(HttpContext http, RequestDelegate next)
    {
        if (Account.Of(http) is not null && Visit.Of(http) is var visit
            && visit.Address.Text("rulebook") is { } id && id.StartsWith(Prefix, StringComparison.Ordinal))
        {
            var texts = await visit.Get<Database>().Source.RowsAsync(
                "select yaml from ercot_transient.draft where id = $1 and expires_at > now()", [id], row => (byte[])row[0], visit.Cancellation);
            http.Features.Set(texts is [var yaml]
                ? RulebookYaml.Parse(Encoding.UTF8.GetString(yaml), id)
                : throw new NotFoundException($"No rulebook is kept as {id}. Send it to /api/v1/rulebook/drafts again: its id will be the same."));
        }

        await next(http);
    }
}
