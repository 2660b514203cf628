using Ercot.Compliance.Domain.Dispatch;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

/// <summary>Made-up SCED rows that pass every check, for a test to spoil in one way.</summary>
internal static class Runs
{
    public static readonly ProductMw Nothing = new(0, 0, 0, 0, 0);

    public static ScedRow Old(int minute = 0) => On(new(2024, 5, 6), minute);

    public static ScedRow New(int minute = 0) => On(new(2026, 5, 6), minute);

    public static List<DisclosedDay> Days(params IEnumerable<ScedRow> rows)
    {
        var days = new DisclosedDays();
        Assert.All(rows, row => Assert.Equal(Admission.New, days.Add(row)));
        return days.Settle().Days;
    }

    public static DispatchReview Review(params IEnumerable<ScedRow> rows) => DispatchReview.OfFiles(Days(rows), new(BuiltInRulebooks.Default));

    private static ScedRow On(LocalDate day, int minute) =>
        new("UNIT_1", day.Start() + Duration.FromMinutes(minute), day, ResourceKind.Generation, MarketDesigns.On(day), new("sced.csv", minute + 2))
        {
            Qse = "QONE",
            Status = "ON",
            PowerMw = 60,
            BasePointMw = 60,
            HslMw = 125,
            LslMw = 20,
            Carried = Nothing,
        };
}
