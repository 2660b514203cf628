using Ercot.Compliance.Demo.Plants;
using Ercot.Compliance.Demo.Stories;
using Ercot.Compliance.Demo.Tables;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Demo;

internal sealed record DemoFile(string Name, string Csv);

/// <summary>A Resource worth a look, and why. The story holds on whatever day the fleet is generated.</summary>
internal sealed record DemoHighlight(string Resource, Service Service, string Story);

/// <summary>A made-up fleet in which every rule bites. Its stories are dated back from today; the seed moves only the noise.</summary>
internal static class DemoFleet
{
    public const int DefaultSeed = 2010;

    /// <summary>It failed a capacity test last month, and passed the retest.</summary>
    public const string RetestedUnit = "CEDARGAP_ST1";

    public static IReadOnlyList<DemoHighlight> Highlights { get; } =
    [
        new(RegulationStories.ThreeFailedMonths, Service.Regulation, "Disqualified this month, after three failed months in a row"),
        new(RegulationStories.AtRisk, Service.Regulation, "Two strikes: if this month fails too, it is disqualified"),
        new(RegulationStories.Restored, Service.Regulation, "Three weeks under 50% disqualified it; a test restored it"),
        new(ReserveStories.OneFailure, Service.Rrs, "One failed deployment disqualified it 12 days ago"),
        new(TermStories.Eligible, Service.Rrs, "Its term ends soon; a request today would earn the exemption"),
        new(TermStories.NearlyEligible, Service.Nonspin, "One more passed deployment would earn the exemption"),
        new(TermStories.Expired, Service.Nonspin, "Its term ran out, and it was deployed all the same"),
        new(ProvisionalStories.Running, Service.Rrs, "Provisional after a failed test, with 49 days left"),
    ];

    /// <summary>Files for the import, the same on every runtime. Nothing in them is dated after yesterday.</summary>
    public static IReadOnlyList<DemoFile> Generate(int seed, LocalDate today) => FleetTables.Write(Plants(seed, today));

    public static IReadOnlyList<Plant> Plants(int seed, LocalDate today)
    {
        var fleet = new Fleet(seed, today);
        HealthyPlants.AddTo(fleet);
        RegulationStories.AddTo(fleet);
        ReserveStories.AddTo(fleet);
        TermStories.AddTo(fleet);
        ProvisionalStories.AddTo(fleet);
        CapacityStories.AddTo(fleet);
        return [.. fleet.Plants.OrderBy(plant => plant.Name, StringComparer.Ordinal)];
    }
}
