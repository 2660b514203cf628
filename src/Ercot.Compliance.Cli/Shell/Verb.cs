using System.CommandLine.Parsing;

namespace Ercot.Compliance.Cli.Shell;

/// <summary>A command with examples for its help.</summary>
internal sealed class Verb(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;

    public static string PathOf(Command command) =>
        command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)} {command.Name}" : command.Name;

    public Verb Taking(params IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            switch (symbol)
            {
                case Option option:
                    Add(option);
                    break;
                case Argument argument:
                    argument.Validators.Add(RefuseUnknownFlags);
                    Add(argument);
                    break;
                default:
                    Add((Command)symbol);
                    break;
            }
        }

        return this;
    }

    public Verb Doing(Func<Call, Task> work)
    {
        Validators.Add(RefuseWordsOfParent);
        SetAction(async (parsed, cancellation) =>
        {
            await using var call = new Call(parsed, cancellation);
            await work(call);
            return (int)call.ExitCode;
        });
        return this;
    }

    // The parser would accept "notices UNIT_7 retry", which would then retry everyone's.
    private static void RefuseWordsOfParent(CommandResult result)
    {
        foreach (var given in (result.Parent as CommandResult)?.Children ?? [])
        {
            var word = given switch
            {
                ArgumentResult { Tokens: [var token, ..] } => token.Value,
                OptionResult { Implicit: false } flag when !result.Command.Options.Contains(flag.Option) => flag.Option.Name,
                _ => null,
            };
            if (word is not null)
            {
                result.AddError($"'{word}' does not go before {result.Command.Name}.");
            }
        }
    }

    // The parser would take a mistyped flag for a file's or a Resource's name.
    private static void RefuseUnknownFlags(ArgumentResult result)
    {
        if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is { } flag)
        {
            var known = ((CommandResult)result.Parent!).Command.Options.Select(option => option.Name);
            result.AddError(new Message($"Unrecognized option '{flag.Value}'.").SuggestingTerm(flag.Value, known).ToString());
        }
    }
}
