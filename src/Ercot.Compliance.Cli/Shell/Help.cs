using System.CommandLine.Invocation;

namespace Ercot.Compliance.Cli.Shell;

/// <summary>A command's help. The library's own has no examples, and lists an optional argument as it does a required one.</summary>
internal sealed class Help : SynchronousCommandLineAction
{
    private const int Gap = 2;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var root = parseResult.RootCommandResult.Command;
        var options = command.Options.Union(root.Options.Where(option => option.Recursive));
        var usage = $"{Verb.PathOf(command)}{Arguments(command)}{(command.Subcommands.Count > 0 ? " [command]" : "")} [options]";
        (string Title, IEnumerable<string> Lines)[] sections =
        [
            ("Description", [TextTable.Wrap(command.Description ?? "", Gap)]),
            ("Usage", [TextTable.Wrap(usage, Gap)]),
            ("Arguments", Columns(command.Arguments, Label)),
            ("Options", Columns(options, Label)),
            ("Commands", Columns(command.Subcommands, each => each.Name + Arguments(each))),
            ("Examples", (command as Verb)?.Examples.Select(example => $"  ercot-compliance {example}") ?? []),
        ];
        parseResult.InvocationConfiguration.Output.WriteLine(string.Join(
            "\n\n", sections.Where(section => section.Lines.Any()).Select(section => $"{section.Title}:\n{string.Join('\n', section.Lines)}")));
        return 0;
    }

    private static string Arguments(Command command) => string.Concat(command.Arguments.Select(argument => $" {Label(argument)}"));

    private static string Label(Argument argument) => argument.Arity switch
    {
        { MinimumNumberOfValues: 0 } => $"[<{argument.Name}>]",
        { MaximumNumberOfValues: > 1 } => $"<{argument.Name}>...",
        _ => $"<{argument.Name}>",
    };

    private static string Label(Option option) =>
        string.Join(", ", option.Aliases.Where(alias => alias[0] == '-').Order(StringComparer.Ordinal).Append(option.Name))
        + (option.HelpName is null ? "" : $" <{option.HelpName}>") + (option.Required ? " (REQUIRED)" : "");

    private static List<string> Columns<T>(IEnumerable<T> symbols, Func<T, string> label) where T : Symbol
    {
        var rows = symbols.Select(symbol => (Label: new string(' ', Gap) + label(symbol), Text: symbol.Description ?? "")).ToList();
        var indent = rows.Select(row => row.Label.Length).DefaultIfEmpty().Max() + Gap;
        return rows.ConvertAll(row => row.Label.PadRight(indent)
            + TextTable.Wrap(row.Text, 0, TextTable.Width - indent).Replace("\n", "\n" + new string(' ', indent)));
    }
}
