namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>A file that only its owner can read, and that appears whole or not at all.</summary>
internal sealed class PrivateFile : IDisposable
{
    private readonly string path;

    public PrivateFile(string path)
    {
        // Unbuffered, so that closing it cannot fail on a full disk.
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        (this.path, Stream) = (path, new($"{path}.{Path.GetRandomFileName()[..8]}.partial", options));
    }

    public FileStream Stream { get; }

    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        using var file = new PrivateFile(path);
        file.Stream.Write(content);
        file.Finish();
    }

    /// <param name="suffix">Added to its name.</param>
    public void Finish(string suffix = "")
    {
        Stream.Flush(flushToDisk: true);
        Stream.Dispose();
        File.Move(Stream.Name, path + suffix, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        File.Delete(Stream.Name);
    }
}
