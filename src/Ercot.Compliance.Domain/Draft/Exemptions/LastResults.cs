using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Draft.Reserves;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Exemptions;

/// <summary>The results that decide an exemption, oldest first: 8.1.2.2.1(3)(a) to (c).</summary>
internal sealed record LastResults(Service Service, IReadOnlyList<Measurement> Results, ParameterUse Needed, ParameterUse Of)
{
    public int Passes => Results.Count(measured => measured.Result == Result.Pass);

    public bool Suffice => Passes >= Needed.Value;

    public Grounds Grounds => Grounds.None.And(Results.Select(measured => measured.Grounds)).Using(Needed, Of);

    public static LastResults For(Standing standing, LocalDate requestDay)
    {
        var (resource, month) = (standing.Resource, requestDay.ToYearMonth());
        var of = resource.Rulebook.On(requestDay, Setting.ExemptionResults);
        var results = standing.Service == Service.Regulation
            ? Enumerable.Range(-of.Whole(), of.Whole()).Select(back => RegulationMonths.Measure(resource, month.PlusMonths(back)))
            : SnapshotDeployments.Counted(standing).TakeLast(of.Whole()).Select(deployment => SnapshotDeployments.Measure(resource, deployment));
        return new(standing.Service, [.. results], resource.Rulebook.On(requestDay, Setting.ExemptionPasses), of);
    }

    /// <summary>The fewest further passes in a row that would suffice, as older results drop out; null if none would.</summary>
    public int? FurtherPassesNeeded() => Enumerable.Range(0, Of.Whole() + 1)
        .Where(further => further + Results.TakeLast(Of.Whole() - further).Count(kept => kept.Result == Result.Pass) >= Needed.Value)
        .Select(further => (int?)further)
        .FirstOrDefault();

    public override string ToString() => (Service, Results.Count) switch
    {
        (Service.Regulation, _) => $"{Passes} of the {Of} months before the request passed",
        (_, 0) => "No deployment is on record",
        (_, 1) => $"The only deployment that counts {(Passes == 1 ? "passed" : "did not pass")}",
        (Service.Nonspin, _) => $"{Passes} of the last {Results.Count} deployments passed, retests left out",
        _ => $"{Passes} of the last {Results.Count} deployments passed",
    } + $"; {Needed} passes are required";
}
