using System.CommandLine.Parsing;

namespace Ercot.Compliance.Cli.Shell;

/// <summary><c>--out</c>. It is checked with the command line, so that nothing is recorded or worked out for a file that cannot be written.</summary>
internal static class OutFile
{
    public static Option<string?> Create()
    {
        var option = Flags.Text("--out", "FILE", "Write to a file. Its extension sets the format, unless --format does.");
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var file] && Problem(file.Value, (CommandResult)result.Parent!) is { } problem)
            {
                result.AddError(problem);
            }
        });
        return option;
    }

    /// <summary>Null for an extension that names none.</summary>
    public static string? FormatOf(string? file) => Path.GetExtension(file)?.TrimStart('.').ToLowerInvariant() switch
    {
        "txt" => Format.Table.Name(),
        ("json" or "csv" or "html" or "pdf" or "xlsx" or "xls" or "zip" or "ics" or "parquet") and var format => format,
        _ => null,
    };

    private static string? Problem(string file, CommandResult command)
    {
        if (file == "" || Directory.Exists(file))
        {
            return "--out names no file.";
        }

        if (Path.GetDirectoryName(file) is { Length: > 0 } folder && !Directory.Exists(folder))
        {
            return $"--out is \"{file}\", and there is no folder {folder}.";
        }

        return command.Command.Options.OfType<FormatOption>().SingleOrDefault() is { } option && command.GetResult(option) is null
            && FormatOf(file) is { } format && !option.Formats.Contains(format)
            ? $"--out is \"{file}\", and this command does not write {format}. Expected {Say.List(option.Formats, "or")}."
            : null;
    }
}
