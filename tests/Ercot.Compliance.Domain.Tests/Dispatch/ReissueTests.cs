using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

public sealed class ReissueTests
{
    private const string Original = "first/sced.csv";
    private const string Second = "second/SCED (1).csv";

    private static readonly ScedRow One = Old();
    private static readonly ScedRow Two = Old() with { Resource = "UNIT_2" };

    private readonly DisclosedDays days = new();

    [Fact]
    public void A_file_of_the_same_name_with_other_values_supersedes_the_original()
    {
        Read(Original, One, Old(5), Old(10));

        Assert.Equal(
            [Admission.Repeat, Admission.Repeat, Admission.New],
            Read(Second, One with { PowerMw = 70 }, Old(5) with { PowerMw = 61 }, Old(15)));
        Assert.True(days.Settle() is ([{ Rows: 3, Source.File: Second, Screening.LargestKw: 10_000 }], [{ File: Second, Dropped: [] }]));
    }

    [Fact]
    public void Other_values_are_a_conflict_under_another_name_or_within_the_reissue()
    {
        Read(Original, One);

        Assert.Equal([Admission.Conflict], Read("first/excerpt.csv", One with { PowerMw = 70 }));
        Assert.Equal([Admission.Repeat, Admission.Conflict], Read(Second, One with { PowerMw = 70 }, One with { PowerMw = 80 }));
    }

    [Fact]
    public void A_reissue_drops_only_what_its_original_had_for_that_day()
    {
        Read(Original, One, Two, New() with { Resource = "UNIT_3" });
        Read("loads.csv", Old() with { Resource = "LOAD_1" });
        Read(Second, One);

        Assert.Equal(["LOAD_1", "UNIT_1", "UNIT_3"], days.Settle().Days.Select(day => day.Name).Order());
        Assert.Equal(["UNIT_2"], Assert.Single(days.Settle().Reissues).Dropped);
    }

    [Fact]
    public void The_same_file_twice_is_no_reissue()
    {
        Read(Original, One, Two);
        Read(Second, One, Two);

        Assert.True(days.Settle() is ([{ Source.File: Original }, { Source.File: Original }], []));
    }

    [Fact]
    public void Parts_of_one_day_under_one_name_are_added_up()
    {
        Read(Original, One, Two, Old() with { Resource = "UNIT_3" });
        Read(Second, Old(5), Two);

        Assert.True(days.Settle() is ([{ Rows: 2 }, { Rows: 1 }, { Rows: 1 }], []));
    }

    [Fact]
    public void Days_come_in_order_of_date_and_then_of_kind_of_file()
    {
        days.Add(Disclosure.ErcotDam, "UNIT_1", OperatingHour.Containing(One.At), Plans.Row);
        Read(Original, New(), One);

        Assert.Equal(["ercot-sced/2024-05-06", "ercot-dam/2024-05-06", "ercot-sced/2026-05-06"], days.Settle().Days.Select(day => day.Key()));
    }

    [Theory]
    [InlineData(0, "a reissue. So.")]
    [InlineData(1, "a reissue that drops UNIT_1. So.")]
    [InlineData(2, "a reissue that drops 2 Resources. So.")]
    public void A_reissue_says_what_it_drops(int dropped, string says) => Assert.EndsWith(
        says,
        new Reissue(Second, Original, One.OperatingDay, [.. Enumerable.Range(1, dropped).Select(i => $"UNIT_{i}")]).Told("So.").Problem.Statement);

    private List<Admission> Read(string file, params List<ScedRow> rows)
    {
        var admissions = rows.ConvertAll(row => days.Add(row with { Source = new(file, 2) }));
        days.EndFile();
        return admissions;
    }
}
