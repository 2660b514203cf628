using Ercot.Compliance.Web.Access;

namespace Ercot.Compliance.Cli.Serving;

internal static class TokensVerb
{
    private static readonly Option<string?> Label = Flags.Text("--label", "TEXT", "What the token is for.");

    private static readonly Option<int?> Days = Flags.Count("--days", "How many days it lasts. Default: until it is revoked.");

    private static readonly Argument<string> Id = new("ID") { Description = "The token's id, as tokens lists it." };

    public static Verb Create() => new Verb("tokens", "List, create or revoke the tokens of the API.", "tokens", "tokens create desk --label bidding")
        .Taking([.. Answers.Rows.Options, .. Flags.Place])
        .Taking(
            new Verb("create", "Print a new token that acts as a user. It is not shown again.", "tokens create desk --label bidding --days 365")
                .Taking([UsersVerb.User, Label, Days, .. Flags.Place]).Doing(CreateAsync),
            new Verb("revoke", "Refuse a token from now on.", "tokens revoke 3f9c01d2a4").Taking([Id, .. Flags.Place]).Doing(RevokeAsync))
        .Doing(ListAsync);

    private static async Task ListAsync(Call call)
    {
        var rows = await new Tokens(await UsersVerb.SourceAsync(call)).AllAsync(call.Cancellation);
        Answers.Rows.WriteRows(call, rows, "There is no token. To make one: tokens create USER", Table.Of(
            rows, ("Id", row => row.Id), ("User", row => row.User), ("Label", row => row.Label), ("Created", row => row.CreatedAt),
            ("Expires", row => row.ExpiresAt), ("Revoked", row => row.RevokedAt)));
    }

    private static async Task CreateAsync(Call call)
    {
        var source = await UsersVerb.SourceAsync(call);
        var user = await new Accounts(source).RequireAsync(call.Get(UsersVerb.User)!, call.Cancellation);
        var (id, secret) = await new Tokens(source).CreateAsync(user, call.Get(Label) ?? "API", call.Get(Days), call.Cancellation);
        Terminal.Tell($"Token {id} acts as {user.Name}. Keep it now: only its hash is stored.");
        Answers.WriteText(call, writer => writer.WriteLine(secret));
    }

    private static async Task RevokeAsync(Call call)
    {
        await new Tokens(await UsersVerb.SourceAsync(call)).RevokeAsync(call.Get(Id)!, call.Cancellation);
        Terminal.Tell($"Revoked token {call.Get(Id)}.");
    }
}
