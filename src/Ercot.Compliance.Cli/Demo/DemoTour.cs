using Ercot.Compliance.Demo;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Cli.Demo;

/// <summary>A fleet, the rulebook that it was made to show, and the commands worth trying on it.</summary>
/// <param name="Rulebook">Null for the one that a new ledger has.</param>
/// <param name="OwnResource">Its QSE gets the web app's QSE user.</param>
internal sealed record DemoTour(
    Rulebook? Rulebook, Func<int, LocalDate, IReadOnlyList<DemoFile>> Generate, IReadOnlyList<DemoHighlight> Highlights, string OwnResource,
    Func<string, string, string[]> Commands)
{
    public static DemoTour For(string? rulebook) => rulebook switch
    {
        null or "nodal" => new(
            null, DemoFleet.Generate, DemoFleet.Highlights, DemoFleet.Highlights[4].Resource,
            (lastMonth, disqualified) =>
            [
                $"status --demo {DemoFleet.Highlights[1].Resource}", $"explain --demo {disqualified}",
                $"exemption --demo {DemoFleet.Highlights[4].Resource}", $"capacity tests --demo {DemoFleet.RetestedUnit}",
                "history --demo --kind disqualified", $"report --demo {lastMonth} --out report.pdf", "compare --demo --rulebook nodal-two-strike",
                "demo --serve",
            ]),
        "nodal-2026" => new(
            BuiltInRulebooks.InForce, InForceFleet.Generate, InForceFleet.Highlights, InForceFleet.Battery,
            (lastMonth, disqualified) =>
            [
                "performance --demo", $"explain --demo {disqualified}", $"history --demo {InForceFleet.CombinedCycle}",
                $"report --demo {lastMonth} --out report.pdf", "compare --demo --rulebook nodal", "demo --rulebook nodal-2026 --serve",
            ]),
        _ => throw new UsageException($"--rulebook is \"{rulebook}\". The demo has a fleet for nodal and one for nodal-2026."),
    };
}
