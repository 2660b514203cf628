using System.Globalization;
using System.Text;
using Ercot.Compliance.Import.Tests.Scoring;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Tests.Fuzzing;

/// <summary>Each case replays from its seed, which a failure shows as the index of the item.</summary>
public class FuzzTests
{
    private static readonly byte[][] Tables = [.. Directory.GetFiles(SampleFolder).Order(StringComparer.Ordinal).Select(File.ReadAllBytes)];
    private static readonly DateTimeFormatInfo OurCenturies = new() { Calendar = new GregorianCalendar { TwoDigitYearMax = 2089 } };

    [Fact]
    public void A_damaged_table_is_read_or_refused_in_printable_words() => Assert.All(Enumerable.Range(0, 4000), seed =>
    {
        var random = new Random(seed);
        var table = random.Pick(Tables);
        var batch = Read(Mutation.Of(random.Next(8) == 0 ? Encoding.Convert(Encoding.UTF8, Encoding.Unicode, table) : table, random));

        Assert.True(batch.Files.Count == 1 || batch.Faults.Count > 0);
        Assert.DoesNotContain(string.Concat(batch.Faults.Lines().Concat(batch.Warnings.Lines())), char.IsControl);
    });

    [Fact]
    public void Stray_quotes_never_lose_a_row_unnoticed() => Assert.All(Enumerable.Range(0, 3000), seed =>
    {
        var random = new Random(seed);
        var text = Encoding.UTF8.GetString(random.Pick(Tables));
        var rows = text.Count(letter => letter == '\n') - 1;
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            var edge = text.IndexOfAny([',', '\n'], random.Next(text.IndexOf('\n') + 1, text.LastIndexOf('\n')));
            text = text.Insert(edge + random.Next(2), "\"");
        }

        var batch = Read(text);

        Assert.True(batch.Faults.Count > 0 || batch.Files[0].Rows == rows, text);
    });

    [Fact]
    public void A_damaged_archive_is_refused_or_reads_as_the_whole_one() => Assert.All(Enumerable.Range(0, 2000), seed =>
    {
        var random = new Random(seed);
        var table = random.Pick(Tables);
        var archive = random.Next(2) == 0 ? Packing.Gzip(table) : Packing.Zip(("a.csv", table));
        archive[random.Next(archive.Length)] ^= (byte)random.Next(1, 256);

        var batch = Read(random.Next(2) == 0 ? archive : Mutation.Of(archive, random));

        Assert.True(batch.Faults.Count > 0 || batch.Contents().SequenceEqual(Read(table).Contents()));
    });

    [Fact]
    public void A_damaged_workbook_is_read_or_refused() => Assert.All(Enumerable.Range(0, 600), seed =>
    {
        var random = new Random(seed);
        var parts = Workbook.Parts(("S", [["resource", "timestamp", "expected_mw", "actual_mw"], ["A", new DateTime(2024, 5, 6), 1.5, "#N/A"]]));
        var part = random.Next(2) == 0 ? parts.Length - 1 : random.Next(parts.Length);
        parts[part].Bytes = Mutation.Of(parts[part].Bytes, random);

        var batch = Read(Packing.Zip(parts));

        Assert.True(batch.Files.Count == 1 || batch.Faults.Count > 0);
    });

    [Fact]
    public void A_number_is_read_as_the_framework_reads_it() => Assert.All(Enumerable.Range(0, 50_000), seed =>
    {
        var random = new Random(seed);
        var text = new string(random.GetItems<char>("00112233445566778899..,-+e", random.Next(1, random.Pick(6, 12, 40))));

        var read = Numbers.TryParse(text, '.', out var value);

        // The framework takes a comma anywhere in the whole part; we take it only between true thousands.
        var known = decimal.TryParse(text, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var expected);
        Assert.True(read ? known && value == expected : !known || text.Contains(','), text);
    });

    [Fact]
    public void A_time_is_read_as_the_framework_reads_it() => Assert.All(Enumerable.Range(0, 50_000), seed =>
    {
        var random = new Random(seed);
        var whole = random.Pick("2024-05-06T14:05:09.25-05:00", "12/31/2024 11:59:58 PM", "6 May 2024 01:02", "2024-02-29 23:00:00Z");
        var text = Encoding.UTF8.GetString(Mutation.Of(Utf8(whole), random));

        if (Stamps.Parse(text, null, out var stamp) == StampProblem.None
            && DateTimeOffset.TryParse(text, OurCenturies, DateTimeStyles.AssumeUniversal, out var expected))
        {
            // The framework rounds a long fraction that we cut.
            var read = stamp.LocalMilliseconds - ((stamp.OffsetSeconds ?? 0) * 1000L);
            Assert.True(expected.ToUnixTimeMilliseconds() - read is 0 or 1, text);
        }
    });
}
