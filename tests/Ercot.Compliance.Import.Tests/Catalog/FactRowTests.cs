using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Serialization;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Tests.Catalog;

public sealed class FactRowTests
{
    private static readonly Fact Listing = new DisclosureListing("A", new(2024, 1, 1), ResourceKind.Generation, null, null);

    private static readonly List<(string Table, string Row)> Rows =
    [
        .. KnownTables.Ours.Where(table => table.Guide is not null).Select(table => (table.Name, string.Join(' ', table.Guide!.Example))),
        .. FactSamples.All,
    ];

    private static IEnumerable<(string Table, Fact Fact)> Facts =>
        Rows.SelectMany(sample => FactsIn(ReadRow(sample.Table, CellsIn(sample.Row))), (sample, fact) => (sample.Table, fact));

    // A test's output is many rows, so it is corrected by a file.
    private static IEnumerable<(Fact Fact, FactRow Row)> Written =>
        from sample in Facts
        where sample.Fact is not TestOutput
        select (sample.Fact, Assert.IsType<FactRow>(KnownTables.RowOf("UNIT_7", sample.Fact)));

    [Fact]
    public void Every_sample_and_example_is_a_sound_row() =>
        Assert.All(Rows, sample => Assert.Empty(ReadRow(sample.Table, CellsIn(sample.Row)).Faults.Lines()));

    [Fact]
    public void Every_kind_of_fact_that_people_give_has_a_sample() => Assert.Equal(
        [nameof(DisclosureListing), nameof(LoadSum), nameof(MemberFact)],
        FactKinds.All.Select(kind => kind.DerivedType).Except(Facts.Select(sample => sample.Fact.GetType())).Select(kind => kind.Name).Order());

    [Fact]
    public void Every_table_of_facts_is_in_the_list() => Assert.Empty(
        typeof(Table).Assembly.GetTypes().Where(IsFactTable).Except(KnownTables.Ours.Select(table => table.GetType())));

    [Fact]
    public void Every_column_of_a_table_of_facts_has_a_sample() => Assert.Empty(
        from table in KnownTables.Ours
        where IsFactTable(table.GetType())
        let filled = Rows.Where(sample => sample.Table == table.Name).SelectMany(sample => CellsIn(sample.Row).Keys)
        from column in table.Columns.Select(column => column.Name).Except(filled.Append(CommonColumns.RepeatedHour.Name))
        select $"{table.Name}: {column}");

    [Fact]
    public void A_fact_names_the_table_that_it_was_read_from() => Assert.All(Facts, sample => Assert.Equal(sample.Table, sample.Fact.Table()));

    [Fact]
    public void A_listing_has_no_row() => Assert.Null(KnownTables.RowOf("A", Listing));

    [Fact]
    public void A_fact_goes_back_to_its_row_and_reads_as_the_same_fact() =>
        Assert.All(Written, pair => Assert.Equal(pair.Fact, Assert.Single(FactsIn(ReadRow(pair.Row.Table, pair.Row.Cells)))));

    [Fact]
    public void A_choice_is_written_as_a_form_offers_it() => Assert.All(Written, pair => Assert.All(
        KnownTables.Find(pair.Row.Table)!.Columns.Where(column => column.Choices.Count > 0),
        column => Assert.Contains(pair.Row.Cells.GetValueOrDefault(column.Name, ""), column.Choices.Append(""))));

    [Fact]
    public void The_identity_is_the_cells_that_change_the_key() => Assert.Empty(
        from pair in Written
        from column in KnownTables.Find(pair.Row.Table)!.Columns
        where column.Name != CommonColumns.Resource.Name && column != CommonColumns.RepeatedHour
        from other in OtherValues(column, pair.Row.Cells.GetValueOrDefault(column.Name, ""))
        from changed in FactsIn(ReadRow(pair.Row.Table, new(pair.Row.Cells) { [column.Name] = other }))
        where changed.Key() != pair.Fact.Key() != pair.Row.Identity.Contains(column.Name)
        select $"{pair.Row.Table}: {column.Name}");

    [Fact]
    public void An_instruction_goes_back_without_what_telemetry_measured()
    {
        var instruction = Facts.Select(sample => sample.Fact).OfType<Deployment>().First(fact => fact.FromTelemetry);
        var row = KnownTables.RowOf("A", instruction with { Minute5 = new(100, 99), LoadMw = 3 })!;

        Assert.Equal(instruction, Assert.Single(FactsIn(ReadRow(row.Table, row.Cells))));
    }

    private static bool IsFactTable(Type type) =>
        type.BaseType is { IsGenericType: true } parent && parent.GetGenericTypeDefinition() == typeof(FactTable<>);

    private static Dictionary<string, string> CellsIn(string row) =>
        row.Split(' ').Select(cell => cell.Split('=')).ToDictionary(cell => cell[0], cell => cell is [_, var value] ? value : "Y");

    private static FactBatch ReadRow(string table, Dictionary<string, string> cells) => FactFiles.ReadRow(table, cells, "form");

    private static IEnumerable<Fact> FactsIn(FactBatch batch) =>
        batch.Resources.SelectMany(part => part.Facts).Concat(batch.SystemPeriods).Select(row => row.Value);

    private static IEnumerable<string> OtherValues(Column column, string text) =>
        column.Choices.Count > 0 ? column.Choices.Except([text])
        : Typed.Date(text) is { } day ? [day.PlusDays(1).Iso()]
        : Typed.Instant(text) is { } at ? [(at + Duration.FromSeconds(1)).Iso()]
        : [text + "1"];
}
