using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Draft.Reserves;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.InForce.OfflineStarts;
using Ercot.Compliance.Domain.InForce.Plans;
using Ercot.Compliance.Domain.InForce.Responses;
using Ercot.Compliance.Domain.QualificationTests;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Tenure;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>Every rule. Their order is that of closings at one instant and turn, and of the strikes and deadlines that are listed.</summary>
internal static class AllRules
{
    public static RuleDefinition[] List { get; } =
    [
        // Under any rulebook.
        Endings.Definition,
        Terms.Definition,
        ProvisionalGrants.Definition,
        Tests.Definition,
        TestReadings.OfReserves,
        TestReadings.OfRegulation,
        Deployments.Definition,

        // The draft's.
        Providing.OfHours,
        RegulationMonths.Definition,
        RegulationWeeks.Definition,
        SnapshotDeployments.Definition,
        GovernorResponse.Definition,
        Recalls.Definition,
        Requests.Definition,
        TermDeadlines.Definition,

        // In force.
        Providing.OfAwards,
        GovernorTests.Definition,
        EnergyMonths.Definition,
        EmergencyAlerts.Definition,
        Reapplication.Definition,
        DemandedPlans.Definition,
        TelemetryValidations.Definition,
        LoadResponses.Definition,
        LoadPortfolios.Definition,
        FastFrequencyResponse.Definition,
        OfflineNonspin.Definition,
        NonspinMonths.Definition,
    ];

    public static RuleDefinition[] For(Rulebook rulebook, Service service) => Array.FindAll(List, rule => rule.AppliesTo(rulebook, service));

    public static RuleDefinition[] For(Standing standing) => For(standing.Resource.Rulebook, standing.Service);
}
