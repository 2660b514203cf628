using System.IO.Compression;
using System.Text;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Settlement;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tests.Scoring;

namespace Ercot.Compliance.Import.Tests.Fuzzing;

public class FuzzTests
{
    private static readonly byte[][] Tables = [.. Directory.GetFiles(SampleFolder).Order(StringComparer.Ordinal).Select(File.ReadAllBytes)];
    private static readonly byte[][] SettlementTables =
    [
        .. Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "settlement"), "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal).Select(File.ReadAllBytes),
    ];

    private static readonly byte[][] ClockChanges =
    [
        Utf8("SCED Time Stamp,Repeated Hour Flag,QSE,Resource Name,Resource Type,Telemetered Resource Status,Telemetered Net Output,Base Point,"
            + "HSL,LSL,HDL,LDL,Ramp Rate Up,AS Awards REGUP\n11/02/2025 01:00:19,N,Q,U,WIND,ON,60,61.5,90,0,70,50,2,\n"
            + "11/02/2025 01:05:19,N,Q,U,WIND,ON,61,62,90,0,71,51,2,.5\n11/02/2025 01:00:19,Y,Q,U,WIND,ONTEST,60,61,90,0,70,50,2,3\n"),
        Utf8("Delivery Date,Hour Ending,Resource Name,RRS Awarded\n11/02/2025,1,U,1\n11/02/2025,2,U,2\n11/02/2025,2,U,3\n03/09/2025,23,U,4\n"),
        Utf8("Delivery Date,QSE Name,Resource Name,Hour Ending,Status,Reg Up\n11/02/2025,Q,U,02:00,ON,5\n11/02/2025,Q,U,25:00,ONL,0\n"),
        Utf8(Hours + "A,11/3/2024,1,1\nA,11/3/2024,0200,2\nA,11/3/2024,HE 2,3\nA,11/3/2024,24:00,4\nB,3/10/2024,4,5\n"),
        Utf8(Samples + string.Concat("00:59 01:00 01:59 01:00 01:30 02:00".Split(' ').Select((time, row) => $"A,2024-11-03 {time},0,{row}\n"))),
    ];

    [Fact]
    public void A_damaged_table_is_read_or_refused_in_printable_words() => Seeds.Each(4000, random =>
    {
        var text = Encoding.UTF8.GetString(random.Pick(random.Next(3) == 0 ? ClockChanges : Tables));
        text = random.Pick(text, text, text.Replace(',', '\t'), "sep=;\r\n" + text.Replace(',', ';').Replace('.', ',').Replace("\n", "\r\n"));
        var batch = Read(Mutation.Of((random.Next(8) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text), random));
        batch.Disclosures.Settle();
        Assert.True(batch.Files.Count == 1 || batch.Faults.Count > 0);
        Assert.DoesNotContain(string.Concat(batch.Faults.Lines().Concat(batch.Warnings.Lines())), char.IsControl);
    });

    [Fact]
    public void A_damaged_settlement_table_is_read_or_refused_with_a_place() => Seeds.Each(500, random =>
    {
        var file = Upload(Mutation.Of(random.Pick(SettlementTables), random));
        if (Record.Exception(() => SettlementFiles.Read([file], ReadOptions.Default, Token)) is { } error)
        {
            Assert.All(Assert.IsType<RefusedException>(error).Faults, fault => Assert.Equal(file.Name, fault.Source.File));
        }
    });

    [Fact]
    public void Stray_quotes_never_lose_a_row_unnoticed() => Seeds.Each(3000, random =>
    {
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
    public void A_damaged_archive_is_refused_or_reads_as_the_whole_one() => Seeds.Each(2000, random =>
    {
        var table = random.Pick(Tables);
        var half = table.AsSpan().IndexOf((byte)'\n') + 1;
        var archive = random.Next(5) switch
        {
            0 => Packing.Gzip(table),
            1 => [.. Packing.Gzip(table[..half]), .. Packing.Gzip(table[half..])],
            2 => Packing.Zip(("a.csv", table)),
            3 => Packing.Zip(CompressionLevel.NoCompression, ("a.csv", table)),
            _ => Packing.Zip(CompressionLevel.NoCompression, ("a.zip", Packing.Zip(("a.gz", Packing.Gzip(table))))),
        };
        archive[random.Next(archive.Length)] ^= (byte)random.Next(1, 256);

        archive = random.Next(2) == 0 ? archive : Mutation.Of(archive, random);
        var batch = Read(archive);

        // Gzip files that were joined and are cut at the joint are a whole file.
        var atJoint = archive is [0x1F, 0x8B, ..] && archive.Length == Packing.Gzip(table[..half]).Length;
        Assert.True(batch.Faults.Count > 0 || atJoint || batch.Contents().SequenceEqual(Read(table).Contents()));
    });

    [Fact]
    public void A_damaged_workbook_is_read_or_refused() => Seeds.Each(600, random =>
    {
        var parts = Workbook.Parts(("S", [["resource", "timestamp", "expected_mw", "actual_mw"], ["A", new DateTime(2024, 5, 6), 1.5, "#N/A"]]));
        var part = random.Next(2) == 0 ? parts.Length - 1 : random.Next(parts.Length);
        parts[part].Bytes = Mutation.Of(parts[part].Bytes, random);

        var batch = Read(Packing.Zip(parts));

        Assert.True(batch.Files.Count == 1 || batch.Faults.Count > 0);
    });

    [Fact]
    public void A_workbook_whose_zip_is_damaged_is_refused_or_reads_as_the_whole_one() => Seeds.Each(300, random =>
    {
        var book = Workbook.Of(("S", [["resource", "operating_day", "he", "difference_mw"], ["A", new DateTime(2024, 5, 6), new TimeOnly(2, 0), 5]]));
        var batch = Read(Mutation.Of(book, random));
        Assert.True(batch.Faults.Count > 0 || batch.Contents() is ["A 2024-05-06 hour ending 2: 5"]);
    });
}
