using System.IO.Compression;
using System.Security.Cryptography;

namespace Ercot.Compliance.Reports.Tests;

public class EvidencePackTests
{
    private static readonly Dictionary<string, byte[]> Extras = new() { ["rulebook.json"] = "{}"u8.ToArray(), ["events.jsonl"] = "{}\n"u8.ToArray() };
    private static readonly Dictionary<string, byte[]> Files = Unzipped(EvidencePack.Zip(Audit.Explanation(), Extras));

    [Fact]
    public void It_holds_the_explanation_the_hours_and_the_extra_files_unchanged()
    {
        Assert.Equal(
            ["README.txt", "explanation.pdf", "explanation.html", "explanation.json", "hours.csv", "events.jsonl", "rulebook.json", "SHA256SUMS"],
            Files.Keys);
        Assert.All(Extras, extra => Assert.Equal(extra.Value, Files[extra.Key]));
        Assert.Equal(300, Files["hours.csv"].Csv().DistinctBy(row => (row["operating_day"], row["hour_ending"])).Count());
    }

    [Fact]
    public void The_sums_cover_every_other_file() => Assert.Equal(
        Files.SkipLast(1).Select(file => $"{Convert.ToHexStringLower(SHA256.HashData(file.Value))}  {file.Key}"),
        Files["SHA256SUMS"].Utf8().TrimEnd().Split('\n'));

    [Fact]
    public void The_readme_names_the_stream_hash_and_each_file()
    {
        var readme = Files["README.txt"].Utf8();

        Assert.Contains(Audit.Explanation().StreamHash, readme);
        Assert.All(Files.Keys.Skip(1), name => Assert.Contains($"\n{name} ", readme));
    }

    [Theory]
    [InlineData("hours.csv")]
    [InlineData("readme.txt")]
    [InlineData("SHA256SUMS")]
    public void An_extra_file_cannot_replace_one_of_the_packs_own(string name) =>
        Assert.Throws<ArgumentException>(() => EvidencePack.Zip(Audit.Explanation(), new Dictionary<string, byte[]> { [name] = [] }));

    private static Dictionary<string, byte[]> Unzipped(byte[] pack)
    {
        using var zip = new ZipArchive(new MemoryStream(pack));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var content = entry.Open();
            var bytes = new byte[entry.Length];
            content.ReadExactly(bytes);
            return bytes;
        });
    }
}
