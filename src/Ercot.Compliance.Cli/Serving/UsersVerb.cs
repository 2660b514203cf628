using Ercot.Compliance.Web.Access;
using Ercot.Compliance.Web.Hosting;
using Npgsql;

namespace Ercot.Compliance.Cli.Serving;

internal static class UsersVerb
{
    // Text, and not the web app's enum, so that no other command has to load the web app.
    private static readonly Option<string> Role = new Option<string>("--role")
    {
        HelpName = "officer|auditor|qse",
        Description = "An officer writes, an auditor reads everything, and a qse sees only its own Resources.",
        Required = true,
    }.AcceptOnlyFromAmong("officer", "auditor", "qse");

    private static readonly Option<string?> Qse = Flags.Text("--qse", "NAME", "The QSE of a user whose role is qse.");

    private static readonly Option<string?> Site =
        Flags.Text("--site", "URL", $"The address that the user opens. Default: {WebSettings.DefaultUrls}.");

    public static Argument<string> User { get; } = new("USER") { Description = "The user's name. For company sign-in, their email address." };

    public static Verb Create() =>
        new Verb("users", "List, add, change or remove the users of the web app.", "users", "users add desk --role qse --qse QALPHA")
        .Taking([.. Answers.Rows.Options, .. Flags.Place])
        .Taking(
            Change("add", "Add a user, and print a link with which they sign in once and choose a password.", " --role qse --qse QALPHA", AddAsync)
                .Taking(Role, Qse, Site),
            Change("link", "Print a new one-time sign-in link, as for a forgotten password.", "", LinkAsync).Taking(Site),
            Change("set", "Change a user's role or QSE. That signs them out.", " --role auditor", SetAsync).Taking(Role, Qse),
            Change("remove", "Remove a user and their tokens. What they recorded keeps their name.", "", RemoveAsync))
        .Doing(ListAsync);

    public static async Task<NpgsqlDataSource> SourceAsync(Call call)
    {
        var source = (await call.DatabaseAsync()).Source;
        await AccessSchema.EnsureAsync(source, call.Cancellation);
        return source;
    }

    private static Verb Change(string name, string description, string flags, Func<Call, Task> work) =>
        new Verb(name, description, $"users {name} desk{flags}").Taking([User, .. Flags.Place]).Doing(work);

    private static async Task ListAsync(Call call)
    {
        var rows = await new Accounts(await SourceAsync(call)).AllAsync(call.Cancellation);
        Answers.Rows.WriteRows(call, rows, "There is no user. To add one: users add USER --role officer", Table.Of(
            rows, ("User", row => row.Name), ("Role", row => row.Role), ("QSE", row => row.Qse), ("Has a password", row => row.HasPassword),
            ("Last signed in", row => row.SignedInAt)));
    }

    private static async Task AddAsync(Call call)
    {
        await new Accounts(await SourceAsync(call))
            .AddAsync(call.Get(User)!, Names.Find<Role>(call.Get(Role)!)!.Value, call.Get(Qse), call.Cancellation);
        await LinkAsync(call);
    }

    private static async Task LinkAsync(Call call)
    {
        var source = await SourceAsync(call);
        var user = await new Accounts(source).RequireAsync(call.Get(User)!, call.Cancellation);
        var link = await new SignInLinks(source).CreateAsync(user, call.Get(Site) ?? WebSettings.DefaultUrls, call.Cancellation);
        Terminal.Tell($"This link signs {user.Name} in once, within a day:");
        Answers.WriteText(call, writer => writer.WriteLine(TextTable.Plain(link)));
    }

    private static async Task SetAsync(Call call)
    {
        var user = await new Accounts(await SourceAsync(call))
            .SetRoleAsync(call.Get(User)!, Names.Find<Role>(call.Get(Role)!)!.Value, call.Get(Qse), call.Cancellation);
        Terminal.Tell($"{user.Name} now has the role {user.Role.Name()}{(user.Qse is null ? "" : $", for {user.Qse}")}.");
    }

    private static async Task RemoveAsync(Call call) =>
        Terminal.Tell($"Removed {(await new Accounts(await SourceAsync(call)).RemoveAsync(call.Get(User)!, call.Cancellation)).Name}.");
}
