using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Web.Importing;

/// <summary>A request's files, kept in a private temporary folder, since the readers are synchronous and may read twice.</summary>
internal sealed class SentFiles : IDisposable
{
    private const int LongestName = 200;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("ercot-upload-");

    public List<Input> Inputs { get; } = [];

    /// <summary>The files of a form, or else the body as one file.</summary>
    public static async Task<List<(string Name, Func<Stream> Open)>> InAsync(HttpRequest request)
    {
        if (request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) != true)
        {
            return [(new Address(request).Text("name") ?? "upload", () => request.Body)];
        }

        try
        {
            var form = await request.ReadFormAsync(request.HttpContext.RequestAborted);
            return [.. form.Files.Select(file => (file.FileName, (Func<Stream>)file.OpenReadStream))];
        }
        catch (Exception error) when (error is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new BadHttpRequestException($"The form cannot be read: {error.Message}");
        }
    }

    public static async Task<SentFiles> SaveAsync(HttpRequest request)
    {
        var files = new SentFiles();
        try
        {
            foreach (var (name, open) in await InAsync(request))
            {
                await using var copy = files.Add(name);
                await open().CopyToAsync(copy, request.HttpContext.RequestAborted);
            }

            return files.Inputs.Count > 0 ? files : throw new BadHttpRequestException("No file was sent.");
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    /// <summary>A new file, for the caller to fill. The sender's name is only ever a label.</summary>
    public Stream Add(string name)
    {
        var path = Path.Combine(folder.FullName, $"{Inputs.Count}");
        var label = string.Concat(name.Split('/', '\\')[^1].EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune)).Take(LongestName));
        Inputs.Add(Input.Stream(label == "" ? "upload" : label, () => File.OpenRead(path)));
        return File.Create(path);
    }

    public void Dispose()
    {
        folder.Refresh();
        if (folder.Exists)
        {
            folder.Delete(recursive: true);
        }
    }
}
