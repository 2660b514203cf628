using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;
using Ercot.Compliance.Reports.Evidence;
using Ercot.Compliance.Reports.Sheets;

namespace Ercot.Compliance.Reports;

/// <summary>An explanation as an archive that an outside auditor can read and check with no access to the ledger.</summary>
internal static class EvidencePack
{
    private const string Readme = "README.txt";
    private const string Sums = "SHA256SUMS";
    private const string Hours = "hours.csv";

    private static readonly Dictionary<string, string> Descriptions = new()
    {
        ["explanation.pdf"] = "The explanation, for reading and printing.",
        ["explanation.html"] = "The same, for a browser.",
        ["explanation.json"] = "The same in full, for programs.",
        [Hours] = "Every Regulation hour behind an entry, with its source.",
        ["events.jsonl"] = "The Resource's recorded events, one to a line, with their hash chain.",
        ["rulebook.json"] = "The rulebook that judged them.",
        [Sums] = "The SHA-256 of every other file.",
    };

    public static byte[] Zip(Explanation explanation, IReadOnlyDictionary<string, byte[]> extraFiles)
    {
        var hours = new EvidenceTables(explanation).Hours();
        hours = hours with { Columns = [.. hours.Columns.Select(DocumentTables.ColumnName)] };
        OrderedDictionary<string, byte[]> files = new(StringComparer.OrdinalIgnoreCase);
        foreach (var format in new[] { Format.Pdf, Format.Html, Format.Json })
        {
            files.Add($"explanation.{format.Extension()}", ExplanationFile.Render(explanation, format));
        }

        files.Add(Hours, DocumentFile.Utf8(writer => CsvTable.Write(writer, hours)));
        foreach (var (name, content) in extraFiles.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            files.Add(name, content);
        }

        files.Insert(0, Readme, Encoding.UTF8.GetBytes(ReadmeOf(explanation, [.. files.Keys, Sums])));
        var sums = string.Concat(files.Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(file.Value))}  {file.Key}\n"));
        files.Add(Sums, Encoding.UTF8.GetBytes(sums));
        return Archive(files);
    }

    private static string ReadmeOf(Explanation explanation, List<string> names)
    {
        string[] subject =
        [
            $"Resource: {explanation.Resource} (QSE {explanation.Qse})",
            $"As of: {explanation.AsOf.Iso()}{(explanation.KnownAt is { } at ? $", as known at {at.Iso()}" : "")}",
            $"Rulebook: {explanation.Rulebook}: {explanation.RulebookTitle}",
            $"Ledger position: {explanation.LedgerPosition}",
            $"Stream hash: {explanation.StreamHash}",
        ];
        using var contents = new StringWriter();
        TextTable.Write(contents, Table.Of(names, ("File", name => name), ("Holds", name => Descriptions.GetValueOrDefault(name))));

        // The subject goes in last, since it holds users' text that could look like a placeholder.
        return Embedded.Text(Readme)
            .Replace("{files}", contents.ToString().TrimEnd())
            .Replace("{subject}", string.Join('\n', subject.Select(line => TextTable.Wrap(line))));
    }

    private static byte[] Archive(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return stream.ToArray();
    }
}
