using Ercot.Compliance.Cli.Serving;
using Ercot.Compliance.Web.Access;

namespace Ercot.Compliance.Cli.Demo;

/// <summary>The demo fleet in the web app, with a user of each role.</summary>
internal static class DemoSite
{
    public static Task ServeAsync(Call call, string qse) => ServeVerb.RunAsync(call, async site =>
    {
        var source = await UsersVerb.SourceAsync(call);
        Terminal.Tell("Open one of these links. Each works once; for another: ercot-compliance users link --demo USER");
        foreach (var role in Enum.GetValues<Role>())
        {
            var user = await new Accounts(source).AddAsync(role.Name(), role, role == Role.Qse ? qse : null, call.Cancellation);
            Terminal.Tell($"  {user.Name}: {await new SignInLinks(source).CreateAsync(user, site, call.Cancellation)}");
        }
    });
}
