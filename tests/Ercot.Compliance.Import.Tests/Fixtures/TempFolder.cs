using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Fixtures;

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("ercot-import-").FullName;

    public Input Write(string name, string text) => Write(name, Utf8(text));

    public Input Write(string name, byte[] bytes)
    {
        var path = Path.Combine(Root, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return Input.Path(path);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
