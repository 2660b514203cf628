namespace Ercot.Compliance.Cli.Shell;

/// <summary>Standard error and the environment. Standard output carries answers only, and is written by <see cref="Answers"/>.</summary>
internal static class Terminal
{
    private const string ClearLine = "\r\e[K";

    private static readonly StepTimer Steps = new(SystemClock.Instance);

    private static long lastProgressAt;
    private static bool showingProgress;

    public static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    public static void Tell(string message)
    {
        EndProgress();
        foreach (var line in message.Split('\n'))
        {
            var text = line.TrimStart(' ');
            Console.Error.WriteLine(line[..^text.Length] + TextTable.Plain(text));
        }
    }

    public static void Warn(FaultList warnings) => Warn(FlagAdvice.Phrasing.Lines(warnings));

    public static void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Tell($"Warning: {warning}");
        }
    }

    /// <summary>One line that rewrites itself, on a terminal only.</summary>
    public static void Progress(string message)
    {
        if (!Console.IsErrorRedirected)
        {
            var line = TextTable.Plain(message);
            Console.Error.Write(ClearLine + (line.Length < 79 ? line : "…" + line[^77..]));
            showingProgress = true;
        }
    }

    /// <summary>For a loop: it shows at most ten a second.</summary>
    public static void Progress(Func<string> message)
    {
        if (Environment.TickCount64 - lastProgressAt >= 100)
        {
            lastProgressAt = Environment.TickCount64;
            Progress(message());
        }
    }

    public static void Progress(Headway headway)
    {
        lastProgressAt = headway.Done == 0 ? 0 : lastProgressAt;
        Progress(() => Steps.InWords(headway));
    }

    public static void EndProgress()
    {
        if (showingProgress)
        {
            Console.Error.Write(ClearLine);
            showingProgress = false;
        }
    }
}
