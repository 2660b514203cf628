using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Demo.Plants;

/// <summary>The plants so far, and the calendar that they share.</summary>
internal sealed class Fleet(int seed, LocalDate today)
{
    public const string Bluestem = "QBLUESTEM";
    public const string Caliche = "QCALICHE";
    public const string Larkspur = "QLARKSPUR";
    public const string Ocotillo = "QOCOTILLO";
    public const string Yaupon = "QYAUPON";

    public List<Plant> Plants { get; } = [];

    public LocalDate Today => today;

    public LocalDate FirstDay => today.PlusYears(-6);

    public LocalDate DaysAgo(int days) => today.PlusDays(-days);

    public YearMonth MonthsAgo(int months) => today.ToYearMonth().PlusMonths(-months);

    public Plant Add(string name, string qse, ResourceKind kind, int capacityMw)
    {
        Plants.Add(new(this, name, qse, kind, capacityMw, Dice.For(seed, name)));
        return Plants[^1];
    }

    /// <summary>When ERCOT deployed a reserve across the market: always in the late afternoon or evening.</summary>
    public IEnumerable<Instant> MarketDeployments(Service service)
    {
        var dice = Dice.For(seed, service.Title());
        for (var day = DaysAgo(dice.Between(2, 9)); day > FirstDay; day = day.PlusDays(-dice.Between(20, 55)))
        {
            yield return day.Start() + Duration.FromMinutes(dice.Between(16 * 60, 20 * 60));
        }
    }
}
