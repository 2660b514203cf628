using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Cli.Shell;

internal enum ExitCode
{
    Done = 0,
    Refused = 1,
    WrongUsage = 2,
    DatabaseUnavailable = 3,
    Defect = 70,
    Interrupted = 130,
}

/// <summary>The flags are each valid, but not together.</summary>
internal sealed class UsageException(string message) : Exception(message);

/// <summary>Parses and runs a command line, and turns each kind of failure into a message and an exit code.</summary>
internal static class Runner
{
    private const string DebugVariable = "ERCOT_COMPLIANCE_DEBUG";

    public static RootCommand Configure(RootCommand root)
    {
        root.Directives.Clear();
        root.Options.OfType<HelpOption>().Single().Action = new Help();
        return root;
    }

    public static async Task<int> RunAsync(RootCommand root, string[] arguments)
    {
        // No response files: an argument that starts with @ is the user's text.
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is ParseErrorAction)
            {
                throw new UsageException(string.Join('\n', parsed.Errors.Select(error => error.Message).Distinct()));
            }

            // Long enough after Ctrl-C to roll back and stop the embedded database.
            return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromMinutes(1) });
        }
        catch (Exception error)
        {
            var (code, message) = Describe(error is AggregateException { InnerException: { } inner } ? inner : error, parsed);
            Terminal.Tell(Terminal.Variable(DebugVariable) is null ? message : error.ToString());
            return (int)code;
        }
    }

    private static (ExitCode, string) Describe(Exception error, ParseResult parsed) => error switch
    {
        UsageException => (ExitCode.WrongUsage, $"{error.Message}\nSee: {Verb.PathOf(parsed.CommandResult.Command)} --help"),
        RefusedException { FaultCount: > 0 } refused =>
            (ExitCode.Refused, $"{FlagAdvice.Phrasing.Of(refused)}\nRefused for {Say.Count(refused.FaultCount, "fault")}. Nothing was recorded."),
        RefusedException refused => (ExitCode.Refused, FlagAdvice.Phrasing.Of(refused)),
        DatabaseUnavailableException => (ExitCode.DatabaseUnavailable, error.Message),
        OperationCanceledException => (ExitCode.Interrupted, "Interrupted. A command is recorded whole or not at all, and is harmless to repeat."),
        _ when (error as NpgsqlException ?? error.InnerException as NpgsqlException) is { } failure => (
            ExitCode.DatabaseUnavailable,
            $"The database failed: {failure.Message}\nA command is recorded whole or not at all, and is harmless to repeat."),
        IOException or UnauthorizedAccessException => (ExitCode.Refused, error.Message),
        _ => (ExitCode.Defect, $"Unexpected {error.GetType().Name}: {error.Message}\nRun verify. For the details, set {DebugVariable}=1."),
    };
}
