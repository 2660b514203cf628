using System.IO.Compression;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Sources;

public class ContainerTests
{
    private static readonly byte[] Table = Utf8(Hours + "A,2024-05-06,1,2.5\n");
    private static readonly string[] Expected = ["A 2024-05-06 hour ending 1: 2.5"];
    private static readonly byte[] Picture = [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, 0, 0, 0, 0x0D];

    [Fact]
    public void Packing_changes_neither_the_rows_nor_their_hash()
    {
        var nested = Packing.Zip(("day.zip", Packing.Zip(("in/a.csv.gz", Packing.Gzip(Table)))));
        Input[] inputs = [Upload(Packing.Gzip(Table)), Upload(nested), Packing.Pipe(Table), Packing.Pipe(nested)];

        Assert.All(inputs.Select(input => Read(input)), batch =>
        {
            Assert.Equal(Expected, batch.Contents());
            Assert.Equal(Read(Table).Files[0].Sha256, Assert.Single(batch.Files).Sha256);
        });
        Assert.Equal("all.zip/day.zip/in/a.csv.gz", Read(Upload(nested, "all.zip")).Files[0].Name);
    }

    [Fact]
    public void A_folder_is_read_at_any_depth_and_what_is_no_table_is_named_and_skipped()
    {
        using var folder = new TempFolder();
        folder.Write("2024/may.txt", Table);
        folder.Write(".hidden/may.csv", Table);
        folder.Write("~$may.xlsx", Picture);
        folder.Write("chart.png", Picture);
        folder.Write("plan.csv", "Delivery Date,QSE Name,Resource Name,Hour Ending,Status,High Limit,Low Limit\n");

        var batch = Read(Input.Path(folder.Root));

        Assert.Equal(Expected, batch.Contents());
        Assert.Equal(["chart.png", "plan.csv"], batch.Warnings.First.Select(warning => Path.GetFileName(warning.Source.File)));
    }

    [Fact]
    public void A_member_with_a_mistyped_header_is_refused_not_skipped() => Assert.Contains(
        "file.csv/b.csv, line 1: The header is not that of a known table. The nearest table is regulation-hours, for which the header lacks hour_",
        Read(Packing.Zip(("a.csv", Table), ("b.csv", Utf8("resource,operating_day,hour,difference_mw\n")))).Refusal());

    [Fact]
    public void An_input_that_holds_no_table_is_refused()
    {
        using var folder = new TempFolder();

        Assert.Contains("There is no such file or folder", Read(Input.Path(Path.Combine(folder.Root, "absent.csv"))).Refusal());
        Assert.Contains("found none", Read(Input.Path(folder.Root)).Refusal());
        Assert.Contains("found none", Read(Packing.Zip(("chart.png", Picture))).Refusal());
        Assert.Contains("Expected text", Read(Picture).Refusal());
        Assert.Contains("It is empty", Read("").Refusal());
    }

    [Fact]
    public void Files_of_one_name_are_told_apart()
    {
        var batch = FactFiles.Read([Upload(Table), Upload(Table)], ReadOptions.Default, Token);

        Assert.Equal(["file.csv", "file.csv (2)"], batch.Files.Select(file => file.Name));
        Assert.Equal(["file.csv", "file.csv (2)"], batch.Resources.Single().Hours.Keys);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(12)]
    public void A_gzip_file_that_was_cut_short_is_refused(int missing) =>
        Assert.Contains("cut short", Read(Packing.Gzip(Table)[..^missing]).Refusal());

    [Fact]
    public void Gzip_files_may_be_joined_to_each_other_and_to_nothing_else()
    {
        var more = Utf8("A,2024-05-06,2,3\n");

        Assert.Equal(2, Read([.. Packing.Gzip(Table), .. Packing.Gzip(more)]).Contents().Length);
        Assert.Contains("Something other than gzip follows", Read([.. Packing.Gzip(Table), .. more]).Refusal());
    }

    [Fact]
    public void A_zip_member_that_fails_its_checksum_is_refused()
    {
        var zip = Packing.Zip(CompressionLevel.NoCompression, ("a.csv", Table));
        zip[zip.AsSpan().IndexOf("2.5"u8)] = (byte)'7';

        Assert.Contains("damaged", Read(zip).Refusal());
    }

    [Fact]
    public void Archives_may_be_four_deep()
    {
        var four = Enumerable.Range(0, 4).Aggregate(Table, (inner, _) => Packing.Zip(("inner", inner)));

        Assert.Equal(Expected, Read(four).Contents());
        Assert.Contains("more than 4 deep", Read(Packing.Gzip(four)).Refusal());
    }

    [Fact]
    public void Members_and_unpacked_bytes_are_counted_through_all_of_an_archive()
    {
        var budget = new UnpackingBudget(() => 1L << 30);
        budget.Admit(99_999, 0);
        budget.Admit(1, 64L << 30);
        budget.Spend(64L << 30);

        Assert.Contains("100,000 members", Assert.Throws<OversizeException>(() => budget.Admit(1, 0)).Message);
        Assert.Contains("64 GB", Assert.Throws<OversizeException>(() => budget.Spend(1)).Message);
    }

    [Fact]
    public void An_archive_that_swells_past_the_limit_is_refused()
    {
        var spaces = new byte[130 << 20];
        spaces.AsSpan().Fill((byte)' ');
        Table.CopyTo(spaces, 0);
        for (var at = 1 << 19; at < spaces.Length; at += 1 << 19)
        {
            spaces[at] = (byte)'\n';
        }

        Assert.Contains("It unpacks to more than", Read(Packing.Zip(("a.csv", spaces))).Refusal());
        Assert.Contains("It unpacks to more than", Read(Packing.Gzip(spaces)).Refusal());
    }

    [Fact]
    public void Progress_reaches_the_size_of_the_file_and_reading_can_be_cancelled()
    {
        var reports = new List<(string, long, long?)>();
        using var stop = new CancellationTokenSource();

        Read(Table, new() { Progress = told => reports.Add((told.Step, told.Done, told.Total)) });

        Assert.Equal(("Reading file.csv", Table.Length, Table.Length), reports[^1]);
        Assert.Throws<OperationCanceledException>(() => FactFiles.Read([Upload(Table)], new() { Progress = _ => stop.Cancel() }, stop.Token));
    }
}
