namespace Ercot.Compliance.Import.Sources;

/// <summary>Something to read: a file, a folder, standard input or an upload.</summary>
internal sealed record Input
{
    private Input(string name, Func<Stream>? open) => (Name, Open) = (name, open);

    public string Name { get; }

    /// <summary>Null when the name is a path. The reader disposes of the stream, and opens it again only if it is a file.</summary>
    public Func<Stream>? Open { get; }

    /// <summary>A file or a folder; "-" is standard input.</summary>
    public static Input Path(string path) => path == "-" ? new("standard input", Console.OpenStandardInput) : new(path, null);

    public static Input Stream(string name, Func<Stream> open) => new(name, open);
}
