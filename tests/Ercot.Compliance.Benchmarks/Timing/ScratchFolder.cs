namespace Ercot.Compliance.Benchmarks.Timing;

/// <summary>A temporary folder for a benchmark's files, which the embedded database's account can cross.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), $"ercot-bench-{Guid.NewGuid():N}"));

    public string this[string name] => Path.Combine(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
