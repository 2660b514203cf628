using System.Text;
using System.Text.Json;

namespace Ercot.Compliance.Cli.Shell;

/// <summary>The formats that a command offers, and the way its answer gets to standard output or <c>--out</c>.</summary>
/// <param name="formats">The first is the default.</param>
internal sealed class Answers(params string[] formats)
{
    private readonly FormatOption format = new(formats);

    public static Answers Rows { get; } = new("table", "json", "csv");

    public static Answers Summary { get; } = new("table", "json");

    public static Answers Documents { get; } = new([.. Names.All<Format>()]);

    public Symbol[] Options => [format, Flags.Out];

    public static void Write(Call call, byte[] content) => Write(call, stream => stream.Write(content));

    public static void WriteText(Call call, Action<TextWriter> write) => Write(call, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void WriteJson(Call call, object answer) => Write(call, stream =>
    {
        JsonSerializer.Serialize(stream, answer, Json.Output);
        stream.Write("\n"u8);
    });

    /// <param name="inFile">The format for a file whose extension names none.</param>
    public string Chosen(Call call, string? inFile = null)
    {
        var chosen = call.Get(format)
            ?? OutFile.FormatOf(call.Get(Flags.Out))
            ?? (call.Get(Flags.Out) is null ? null : inFile)
            ?? formats[0];
        return chosen is "pdf" or "xlsx" or "zip" or "parquet" && call.Get(Flags.Out) is null && !Console.IsOutputRedirected
            ? throw new UsageException($"A {chosen} file cannot be shown in a terminal. Name a file with --out.")
            : chosen;
    }

    /// <summary>For a command whose formats are all those of a document.</summary>
    public Format ChosenFormat(Call call) => Names.Find<Format>(Chosen(call))!.Value;

    /// <summary>An answer that has a text form, and JSON.</summary>
    public void Write(Call call, object answer, Action<TextWriter> text)
    {
        if (Chosen(call) == "json")
        {
            WriteJson(call, answer);
        }
        else
        {
            WriteText(call, text);
        }
    }

    /// <summary>A list. Its CSV has the fields of its JSON unless the command says otherwise.</summary>
    public void WriteRows<T>(Call call, IReadOnlyList<T> rows, string whenEmpty, Action<TextWriter> text) where T : notnull =>
        Write(call, rows, Chosen(call) == "csv" ? writer => CsvTable.Write(writer, FlatTable.Of(rows))
            : rows.Count == 0 ? writer => writer.WriteLine(TextTable.Wrap(whenEmpty))
            : text);

    public void WriteRows<T>(Call call, IReadOnlyList<T> rows, string whenEmpty, Table table) where T : notnull =>
        WriteRows(call, rows, whenEmpty, writer => TextTable.Write(writer, table));

    private static void Write(Call call, Action<Stream> write) => WriteAsync(call, stream =>
    {
        write(stream);
        return Task.CompletedTask;
    }).GetAwaiter().GetResult();

    public static async Task WriteAsync(Call call, Func<Stream, Task> write)
    {
        Terminal.EndProgress();
        var file = call.Get(Flags.Out);
        await using (var stream = file is null ? Console.OpenStandardOutput() : File.Create(file))
        {
            await write(stream);
        }

        if (file is not null)
        {
            Terminal.Tell($"Wrote {file}.");
        }
    }
}
