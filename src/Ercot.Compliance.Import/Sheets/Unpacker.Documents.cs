using System.IO.Compression;
using System.Xml;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Sheets;

/// <summary>The files that are neither text nor a container: workbooks, and answers of ERCOT's Public API.</summary>
internal sealed partial class Unpacker
{
    private readonly List<(string File, int Number, int Pages, int? Rows)> pages = [];

    /// <summary>After the last input. A day that lacks a page would look whole, with some of its Resources or hours absent.</summary>
    public void WarnOfMissingPages()
    {
        foreach (var query in pages.GroupBy(page => (page.Pages, page.Rows)))
        {
            if (query.DistinctBy(page => page.Number).Count() is var given && given < query.Key.Pages)
            {
                var problem = $"The API's answer has {query.Key.Pages:N0} pages, and {query.Key.Pages - given:N0} of them did not come with it.";
                warnings.AddFirst(new(new(query.First().File, 0), null, null, $"{problem} Give all the pages together."));
            }
        }
    }

    private void OpenAnswer(Place place, Inflow bytes)
    {
        using var answer = ApiAnswer.Open(bytes);
        var name = Unique(place.Name);
        Offer(name, () => new(name, place.Named, answer, bytes.Sha256));
        if (answer.Page is var (number, count, rows))
        {
            pages.Add((name, number, count, rows));
        }
    }

    private void Offer(Place place, OtherFormat other) => Offer(place.Name, () => new(place.Name, place.Named, other, () => ""));

    private bool TryOpenWorkbook(Place place, ZipArchive zip, Stream stream, long declared)
    {
        try
        {
            var book = new WorkbookParts(zip);
            if (book.IsXlsb)
            {
                Offer(place, new OtherFormat("a binary workbook (.xlsb)"));
            }
            else if (book.IsXlsx)
            {
                place.Budget.Spend(declared);
                var sha256 = Check(zip, stream, declared);
                book.Load();
                book.Sheets.ForEach(sheet => OpenSheet(place, book, sheet, sha256));
            }

            return book.IsXlsb || book.IsXlsx;
        }
        catch (XmlException)
        {
            throw new DamagedWorkbookException(0);
        }
    }

    /// <summary>Reads every part against its checksum, and gives the whole workbook's SHA-256.</summary>
    private string Check(ZipArchive zip, Stream stream, long declared)
    {
        if (declared > Limits.WorkbookBytes)
        {
            throw new UnreadableException(0, $"The workbook unpacks to more than {Limits.WorkbookBytes >> 30} GB. Save its sheets as CSV.");
        }

        foreach (var entry in zip.Entries)
        {
            ZipMembers.Read(entry, hashed: false, (_, _) => cancellation.ThrowIfCancellationRequested(), bytes => bytes.CopyTo(Stream.Null));
        }

        stream.Position = 0;
        using var whole = Watch(stream, (_, _) => { });
        whole.CopyTo(Stream.Null);
        return whole.Sha256();
    }

    private void OpenSheet(Place place, WorkbookParts book, Worksheet sheet, string sha256)
    {
        var name = Unique($"{place.Name}[{Spelling.Printable(sheet.Name)}]");
        if (sheet.Part is null)
        {
            warnings.AddFirst(new(new(name, 0), null, null, "Skipped. The sheet is hidden; unhide it to have it read."));
            return;
        }

        ZipMembers.Read(sheet.Part, hashed: false, Tell, bytes =>
        {
            using var rows = new WorkbookRows(book, bytes);
            Offer(name, () => new(name, place.Named && book.Sheets.Count(each => each.Part is not null) == 1, rows, () => sha256));
        });

        void Tell(ReadOnlySpan<byte> block, long total)
        {
            cancellation.ThrowIfCancellationRequested();
            Report(name, total, sheet.Part.Length);
        }
    }
}
