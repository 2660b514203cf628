using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Sheets;

public class WorkbookTests
{
    private static readonly object?[] HoursHeader = ["Resource", "Operating Day", "Hour Ending", "Difference MW"];
    private static readonly DateTime Day = new(2024, 5, 6);

    [Fact]
    public void Each_sheet_is_a_table_and_typed_cells_read_as_their_text_would()
    {
        var book = Workbook.Of(
            ("Read me", [["Scores for May"]]),
            ("Hours",
            [
                ["Scores"], [], HoursHeader,
                ["A", Day, 1, 0.1 + 0.2], ["A", Day, new TimeOnly(2, 0), "-1.5"], ["A", Day, TimeSpan.FromHours(24), 1e-5],
            ]),
            ("Telemetry", [[null, "resource", "timestamp", "expected_mw", "actual_mw", "regulating"], [null, "A", Day.AddSeconds(4), 1, 2, false]]));

        var batch = Read(Upload(book, "fleet.xlsx"));

        Assert.Equal(
            [
                "A 2024-05-06 hour ending 1: 0.3", "A 2024-05-06 hour ending 24: 0", "A 2024-05-06 hour ending 2: -1.5",
                "A 2024-05-06T00:00:04-05:00 1 2 off",
            ],
            batch.Contents());
        Assert.Equal(["fleet.xlsx[Hours]", "fleet.xlsx[Telemetry]"], batch.Files.Select(file => file.Name));
        Assert.Equal(new Source("fleet.xlsx[Hours]", 4), batch.Resources.Single().FirstSeen);
        Assert.StartsWith("fleet.xlsx[Read me]: Skipped.", Assert.Single(batch.Warnings.Lines()));
    }

    [Fact]
    public void A_number_cell_is_not_subject_to_the_decimal_option() => Assert.Equal(
        ["A 2024-05-06 hour ending 1: 1.234"],
        Read(Workbook.Of(("S", [HoursHeader, ["A", Day, 1, 1.234]])), new() { DecimalComma = true }).Contents());

    [Theory]
    [InlineData("5/13/2024", null)]
    [InlineData("13/06/2024", true)]
    public void Dates_that_Excel_has_half_converted_are_refused(string text, bool? dayFirst)
    {
        object?[][] rows = [HoursHeader, ["A", Day, 1, 2], ["A", text, 1, 2]];
        var options = new ReadOptions { DayFirst = dayFirst };

        Assert.Contains("line 2, column Operating Day", Read(Workbook.Of(("S", rows)), options).Refusal());
        Assert.Equal(3, Read(Workbook.Of(("S", [.. rows, ["A", Day.AddDays(20), 1, 2]])), options).Contents().Length);
    }

    [Fact]
    public void Progress_follows_the_rows()
    {
        var book = Workbook.Of(("S", [HoursHeader, .. Enumerable.Range(0, 5000).Select(day => new object?[] { "A", Day.AddDays(day), 1, 2 })]));
        List<double> shares = [];
        using var folder = new TempFolder();
        Read(folder.Write("a.xlsx", book), new() { Progress = told => shares.Add(Math.Round((double)told.Done / told.Total!.Value, 1)) });

        Assert.Equal([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], shares.Where((share, index) => index == 0 || share != shares[index - 1]));
    }

    [Fact]
    public void An_error_cell_is_not_an_empty_one() => Assert.Contains(
        "column days, value \"#ERROR\"",
        Read(Workbook.Of(("S", [["resource", "at", "event", "service", "days"], ["A", Day, "provisional-granted", "rrs", "#DIV/0!"]]))).Refusal());

    [Fact]
    public void A_workbook_is_read_from_a_pipe_and_from_inside_a_zip()
    {
        var book = Workbook.Of(("S", [HoursHeader, ["A", Day, 1, 2]]));

        Assert.Equal(["A 2024-05-06 hour ending 1: 2"], Read(Packing.Pipe(book)).Contents());
        Assert.Equal(["A 2024-05-06 hour ending 1: 2"], Read(Packing.Zip(("book.xlsx", book))).Contents());
    }

    [Fact]
    public void A_damaged_workbook_is_refused() => Assert.Contains("damaged", Read(Packing.Zip(("xl/workbook.xml", Utf8("<workbook")))).Refusal());
}
