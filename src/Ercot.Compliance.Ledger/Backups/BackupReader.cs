using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Backups;

/// <summary>Lines of one kind that follow each other in a backup.</summary>
internal sealed record LineBatch(string Kind, long FirstLine, List<string> Lines);

/// <summary>Reads a backup in one pass, and refuses one that is not whole.</summary>
internal sealed class BackupReader : IDisposable
{
    private const int BatchCharacters = 4 << 20;

    private readonly StreamReader lines;
    private long number;

    private BackupReader(Stream input, string file) =>
        (lines, File) = (new(new GZipStream(input, CompressionMode.Decompress), new UTF8Encoding(false, true)), file);

    public string File { get; }

    public BackupHeader Header { get; private set; } = null!;

    public OrderedDictionary<string, long> Counts { get; private set; } = [];

    public static async Task<BackupReader> OpenAsync(Stream input, string file, CancellationToken cancellation)
    {
        var backup = new BackupReader(input, file);
        if (await backup.NextAsync(cancellation) is not (BackupFormat.Header, var line))
        {
            throw backup.NotABackup();
        }

        // A later format may have another header, so its number is read alone.
        backup.Header = backup.Parse<FormatOnly>(line).Format is (< 1 or > LedgerSchema.Format) and var format
            ? throw new RefusedException($"{file} has format {format}, and this release reads format {LedgerSchema.Format}. Use a newer release.")
            : backup.Parse<BackupHeader>(line);
        return backup;
    }

    public RefusedException Damaged(string problem) => new($"{File} is damaged: {problem} Nothing was restored.");

    /// <summary>Everything after the header. It ends only once the last line has confirmed that none is missing.</summary>
    public async IAsyncEnumerable<LineBatch> BatchesAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        var next = await NextAsync(cancellation);
        while (next is (not BackupFormat.End and var kind, _))
        {
            var batch = new LineBatch(kind, number, []);
            for (var size = 0L; next?.Kind == kind && size < BatchCharacters; next = await NextAsync(cancellation))
            {
                batch.Lines.Add(next.Value.Line);
                size += next.Value.Line.Length;
            }

            Counts[kind] = Counts.GetValueOrDefault(kind) + batch.Lines.Count;
            yield return batch;
        }

        var listed = Parse<OrderedDictionary<string, long>>(next?.Line ?? throw Damaged($"it is cut off after line {number}."));
        if (listed.Keys.Union(Counts.Keys).FirstOrDefault(kind => listed.GetValueOrDefault(kind) != Counts.GetValueOrDefault(kind)) is { } uneven)
        {
            throw Damaged($"it has {Counts.GetValueOrDefault(uneven)} {uneven} lines, and its last line lists {listed.GetValueOrDefault(uneven)}.");
        }

        // Reading on to the end also makes gzip check its sum.
        Counts = await NextAsync(cancellation) is null ? listed : throw Damaged($"line {number} comes after its end.");
    }

    public void Dispose() => lines.Dispose();

    private RefusedException NotABackup() => new($"{File} is not a backup. Expected a file as the backup command wrote it.");

    private async Task<(string Kind, string Line)?> NextAsync(CancellationToken cancellation)
    {
        try
        {
            number++;
            if (await lines.ReadLineAsync(cancellation) is { } line)
            {
                return (KindOf(line), line);
            }

            number--;
            return null;
        }
        catch (Exception error) when (error is InvalidDataException or DecoderFallbackException or JsonException)
        {
            throw number == 1 ? NotABackup() : Damaged($"it cannot be read from line {number} on.");
        }
    }

    private static string KindOf(string line)
    {
        var start = new Utf8JsonReader(Encoding.UTF8.GetBytes(line, 0, Math.Min(line.Length, 100)), isFinalBlock: false, default);
        return start.Read() && start.Read() && start.TokenType == JsonTokenType.PropertyName ? start.GetString()! : throw new JsonException();
    }

    private T Parse<T>(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<Dictionary<string, T>>(line, BackupFormat.Json)!.First().Value ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Damaged($"line {number} is not understood.");
        }
    }

    private sealed record FormatOnly(int Format);
}
