using System.CommandLine;
using System.Reflection;
using Ercot.Compliance.Cli.Shell;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Web.Api;
using Wolverine.Http;

namespace Ercot.Compliance.Web.Tests.Api;

/// <summary>The API offers all that the command line can ask or record. A new command or flag fails here until it is offered or excused.</summary>
public sealed class ParityTests
{
    private static readonly Dictionary<string, string> LocalOnly = new()
    {
        ["serve"] = "It is the server.",
        ["health"] = "It is a client of /health.",
        ["demo"] = "It makes a ledger of its own on this machine.",
        ["users"] = "Access is given by whoever runs the server, so that no token can widen it.",
        ["tokens"] = "As for users.",
        ["backup"] = "It holds the hashes of passwords and tokens.",
        ["restore"] = "It needs an empty ledger, which no server is running on.",
    };

    private static readonly Dictionary<string, string> FlagsMetOtherwise = new()
    {
        ["--data"] = "The server has one ledger.",
        ["--db"] = "The server has one ledger.",
        ["--demo"] = "The server has one ledger.",
        ["--actor"] = "The token's user.",
        ["--out"] = "The answer's body.",
        ["--format"] = "Every route gives JSON, and lists its other formats.",
        ["rulebook set --yes"] = "Leaving out dry_run.",
        ["verify --checkpoint"] = "The request's body.",
        ["facts --minutes"] = "The route for minutes, with hour.",
    };

    /// <summary>Those that are not simply a GET of the command's own words.</summary>
    private static readonly Dictionary<string, string[]> Routes = new()
    {
        ["import"] = ["POST imports"],
        ["record"] = ["POST tables/{table}"],
        ["void"] = ["POST resources/{resource}/void"],
        ["performance"] = ["GET performance", "GET resources/{resource}/intervals"],
        ["export"] = ["GET resources/{resource}/export", "GET resources/{resource}/export/intervals"],
        ["frequency"] = ["POST frequency"],
        ["report"] = ["GET reports/{month}", "POST reports/{month}/issue"],
        ["explain"] = ["GET resources/{resource}/explanation"],
        ["facts"] = ["GET resources/{resource}/facts", "GET resources/{resource}/hours", "GET resources/{resource}/minutes"],
        ["certificate"] = ["GET resources/{resource}/certificate"],
        ["score"] = ["POST scores"],
        ["capacity rstd"] = ["GET capacity/rstd/{month}"],
        ["capacity year"] = ["GET capacity/years"],
        ["settle emergency"] = ["POST settlements/emergency"],
        ["settle ruc"] = ["POST settlements/ruc"],
        ["audit"] = ["POST audit"],
        ["dispatch"] = ["GET dispatch", "GET resources/{resource}/dispatch"],
        ["incidents acknowledge"] = ["POST incidents/{id}/acknowledge"],
        ["incidents dispute"] = ["POST incidents/{id}/dispute"],
        ["incidents close"] = ["POST incidents/{id}/close"],
        ["notices retry"] = ["POST notices/retry"],
        ["compare"] = ["POST rulebook/compare"],
        ["rulebook show"] = ["GET rulebook"],
        ["rulebook set"] = ["POST rulebook"],
        ["verify"] = ["POST verify"],
        ["rebuild"] = ["POST rebuild"],
    };

    [Fact]
    public void Every_command_has_a_route_and_every_flag_a_parameter()
    {
        var offered = (
            from method in typeof(Takes).Assembly.GetExportedTypes().SelectMany(type => type.GetMethods())
            from route in method.GetCustomAttributes<WolverineHttpMethodAttribute>()
            select ($"{route.HttpMethod} {route.Template!["/api/v1/".Length..]}", method.GetCustomAttribute<OperationAttribute>()!)).ToDictionary();
        List<string> lacking = [];
        foreach (var command in Cli.Verbs.Root().Subcommands.Where(command => !LocalOnly.ContainsKey(command.Name)).SelectMany(Runnable))
        {
            var words = Verb.PathOf(command).Split(' ')[1..];
            var name = words[0] == "record" ? "record" : string.Join(' ', words);
            var routes = Routes.GetValueOrDefault(name) ?? [$"GET {string.Join('/', words)}"];
            lacking.AddRange(routes.Where(route => !offered.ContainsKey(route)).Select(route => $"{name}: no route {route}"));

            var known = routes.Where(offered.ContainsKey).SelectMany(route => NamesIn(route, offered[route])).ToHashSet();
            var flags = command.Options.Select(option => option.Name)
                .Where(flag => !FlagsMetOtherwise.ContainsKey(flag) && !FlagsMetOtherwise.ContainsKey($"{name} {flag}"))
                .Concat(command.Arguments.Where(argument => argument.Name is "RESOURCE" or "ID").Select(argument => argument.Name));
            lacking.AddRange(flags.Where(flag => !known.Contains(flag.TrimStart('-').Replace('-', '_').ToLowerInvariant()))
                .Select(flag => $"{name}: no parameter for {flag}"));
        }

        Assert.True(lacking.Count == 0, string.Join('\n', lacking));
    }

    private static IEnumerable<Command> Runnable(Command command) =>
        command.Subcommands.SelectMany(Runnable).Concat(command.Action is null ? [] : [command]);

    /// <summary>A flag may be a query parameter, a part of the path, or a field of the body.</summary>
    private static IEnumerable<string> NamesIn(string route, OperationAttribute operation) =>
    [
        .. operation.Parameters,
        .. route.Split('/').Select(part => part.Trim('{', '}')),
        .. route == "POST tables/{table}" ? FactFiles.Tables.SelectMany(table => table.Columns).Select(column => column.Name)
            : operation.Body?.GetProperties().Select(field => field.Name.ToLowerInvariant()) ?? [],
    ];
}
