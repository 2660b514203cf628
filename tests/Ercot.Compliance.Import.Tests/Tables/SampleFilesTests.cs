using System.Security.Cryptography;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Tables;

public class SampleFilesTests
{
    public static TheoryData<string> Tables => [.. FactFiles.Tables.Select(table => table.Name)];

    [Fact]
    public void The_samples_read_together_and_every_fact_can_be_judged()
    {
        var batch = Read(Input.Path(SampleFolder));

        Assert.Empty(batch.Faults.Lines());
        Assert.Empty(batch.Warnings.Lines());
        Assert.Equal(FactFiles.Tables.Select(table => table.Name).Order(), batch.Files.Select(file => file.Table).Order());
        Assert.All(batch.Resources, resource =>
        {
            var kind = Assert.Single(resource.Facts.Select(fact => fact.Value).OfType<Registration>()).Kind;
            Assert.All(resource.Facts, fact => Assert.Null(fact.Value.MissingFor(kind)));
        });
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_file_is_listed_with_its_table_rows_and_hash(string table)
    {
        var path = Path.Combine(SampleFolder, $"{table}.csv");

        var hash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));
        Assert.Equal(new(path, table, File.ReadAllLines(path).Length - 1, hash), Assert.Single(Read(Input.Path(path)).Files));
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_row_from_a_form_reads_as_it_does_in_a_file(string table)
    {
        var lines = File.ReadAllLines(Path.Combine(SampleFolder, $"{table}.csv"));
        var cells = FactFiles.Tables.Single(each => each.Name == table).Columns.ToDictionary(column => column.Name, _ => "");
        foreach (var (name, value) in lines[0].Split(',').Zip(lines[1].Split(',')))
        {
            cells[name] = value;
        }

        var batch = FactFiles.ReadRow(table, cells, "the form");

        Assert.Equal(Assert.Single(Read($"{lines[0]}\n{lines[1]}").Contents()), Assert.Single(batch.Contents()));
        Assert.Empty(batch.Files);
        Assert.Equal(new Source("the form", 0), batch.Resources.SingleOrDefault()?.FirstSeen ?? batch.Contacts[0].Source);
    }

    [Theory]
    [InlineData("events", "resource=A,at=2024-01-01,event=retired,servise=rrs", "column servise: The events table has no such column. The nearest")]
    [InlineData("events", "resource=A,event=retired", "column at: Expected a value")]
    [InlineData("events", "resource=", "Expected values for at least resource, at and event.")]
    [InlineData("events", "resource=A,at=2024-01-01,event=retired,note=a\0b", "without a NUL")]
    [InlineData("telemetry", "resource=A,timestamp=2024-01-01,expected_mw=1", "column actual_mw: Expected a value")]
    [InlineData("event", "resource=A", "Expected one of the tables")]
    public void A_bad_row_from_a_form_is_refused(string table, string cells, string expected) => Assert.Contains(
        expected,
        FactFiles.ReadRow(table, cells.Split(',').Select(cell => cell.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]), "flags").Refusal());
}
