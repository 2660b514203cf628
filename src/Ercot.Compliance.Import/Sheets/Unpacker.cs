using System.IO.Compression;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>Opens folders, gzip, zip and workbooks, known by their first bytes, down to sheets of rows.</summary>
/// <param name="read">Takes a sheet, and says whether it was a table.</param>
/// <param name="rate">How much the first rows look like a table, which decides a text's separator.</param>
internal sealed partial class Unpacker(
    Func<Sheet, bool> read, Func<RowSource, int> rate, FaultList faults, FaultList warnings, CancellationToken cancellation)
{
    private readonly Dictionary<string, int> names = [];
    private int tablesFound;
    private RowSource? reading;

    // Without this, a gzip file that was cut short just ends early.
    static Unpacker() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public bool Hashed { get; init; }

    public Action<Headway>? Progress { get; init; }

    public void Read(Input input)
    {
        var before = (tablesFound, faults.Count);
        if (input.Open is null && Directory.Exists(input.Name))
        {
            Guard(input.Name, () => FolderMembers.Files(input.Name).ToList().ForEach(ReadFolderMember));
        }
        else
        {
            ReadFile(input.Name, input.Open ?? (() => Rereadable.OpenFile(input.Name)), named: true);
        }

        if (before == (tablesFound, faults.Count))
        {
            faults.Add(new Fault(new(input.Name, 0), null, null, "Expected at least one table in it, and found none."));
        }
    }

    // A named pipe has no length either, and opening one would wait for ever.
    private void ReadFolderMember(string path) =>
        ReadFile(path, () => new FileInfo(path).Length == 0 ? Stream.Null : Rereadable.OpenFile(path), named: false);

    private void ReadFile(string name, Func<Stream> open, bool named) => Guard(name, () =>
    {
        using var stream = open();
        long? size = stream.CanSeek ? stream.Length : null;
        using var bytes = Watch(stream, (_, total) => Report(name, total, size));
        try
        {
            Open(new(name, named, 0, new(() => size ?? bytes.BytesRead)), bytes);
        }
        catch (OversizeException oversize)
        {
            throw new UnreadableException(0, oversize.Message);
        }
    });

    private void Open(Place place, Inflow bytes)
    {
        switch (bytes.Head.Span)
        {
            case var head when OtherFormat.Of(head) is { } other:
                Offer(place, other);
                break;
            case var head when ApiAnswer.Opens(head):
                OpenAnswer(place, bytes);
                break;
            case [0x1F, 0x8B, ..]:
                OpenGzip(place, bytes);
                break;
            case [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..]:
                using (var copy = bytes.Seekable is null ? Spool.Copy(bytes, cancellation) : null)
                {
                    OpenZip(place, copy ?? bytes.Seekable!);
                }

                break;
            case [(byte)'P', (byte)'A', (byte)'R', (byte)'1' or (byte)'E', < 0x20 or > 0x7E, ..]:
                OpenParquet(place, bytes);
                break;
            default:
                var (name, file) = (Unique(place.Name), bytes.TakeFile());
                Offer(name, () => new(name, place.Named, TextRows.Open(bytes, rate), bytes.Sha256) { File = file });
                break;
        }
    }

    private void OpenGzip(Place place, Inflow packed)
    {
        using var gzip = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
        using var unpacked = Watch(gzip, (block, _) =>
        {
            place.Budget.Spend(block.Length);

            // The framework stops without a word at whatever follows a gzip member and is not another.
            if (block.IsEmpty && !packed.Ended)
            {
                throw new UnreadableException(0, "Something other than gzip follows its packed data. It is damaged, or was joined to a plain file.");
            }
        });
        Open(place.Deeper(), unpacked);
    }

    private void OpenParquet(Place place, Inflow bytes)
    {
        using var copy = bytes.Seekable is null ? Spool.Copy(bytes, cancellation) : null;
        bytes.CopyTo(Stream.Null);
        using var rows = new ParquetRows(copy ?? bytes.Seekable!, (cells, share) =>
        {
            cancellation.ThrowIfCancellationRequested();
            place.Budget.Spend(cells);
            Report(place.Name, (long)(share * bytes.BytesRead), bytes.BytesRead);
        });
        var name = Unique(place.Name);
        Offer(name, () => new(name, place.Named, rows, bytes.Sha256));
    }

    private void OpenZip(Place place, Stream stream)
    {
        stream.Position = 0;
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var declared = zip.Entries.Sum(entry => Math.Clamp(entry.Length, 0, Limits.UnpackedBytes + 1));
        place.Budget.Admit(zip.Entries.Count, declared);
        if (TryOpenWorkbook(place, zip, stream, declared))
        {
            return;
        }

        foreach (var entry in ZipMembers.Files(zip))
        {
            var member = place.Deeper() with { Name = $"{place.Name}/{Spelling.Printable(ZipMembers.PathOf(entry))}", Named = false };
            Guard(member.Name, () => ReadMember(entry, member));
        }
    }

    private void ReadMember(ZipArchiveEntry entry, Place member) => ZipMembers.Read(
        entry,
        Hashed,
        (block, total) =>
        {
            cancellation.ThrowIfCancellationRequested();
            member.Budget.Spend(block.Length);
            Report(member.Name, total, entry.Length);
        },
        bytes => Open(member, bytes));

    private void Offer(string name, Func<Sheet> open) => Guard(name, () =>
    {
        reading = null;
        var sheet = open();
        reading = sheet.Rows;
        if (read(sheet))
        {
            tablesFound++;
            if (sheet.Rows is TextRows { FirstLegacyLine: > 0 and var line })
            {
                warnings.Add(new Fault(new(name, line), null, null, "This is not UTF-8, and was read as Windows-1252."));
            }
        }
    });

    private Inflow Watch(Stream stream, Inflow.Watcher watch) => new(stream, Hashed, (block, total) =>
    {
        cancellation.ThrowIfCancellationRequested();
        watch(block, total);
    });

    private void Report(string name, long bytes, long? size) => Progress?.Invoke(Headway.Reading(name, reading?.Cells.Line ?? 0, bytes, size));

    private string Unique(string name) => names.TryAdd(name, 1) ? name : Unique($"{name} ({++names[name]})");

    private void Guard(string name, Action action)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            action();
        }
        catch (Exception error) when (ReadFailures.Describe(name, error) is { } fault)
        {
            faults.Add(fault);
        }
    }

    private sealed record Place(string Name, bool Named, int Depth, UnpackingBudget Budget)
    {
        public Place Deeper() => Depth < Limits.ArchiveDepth
            ? this with { Depth = Depth + 1 }
            : throw new OversizeException($"It holds archives more than {Limits.ArchiveDepth} deep. Unpack it first.");
    }
}
