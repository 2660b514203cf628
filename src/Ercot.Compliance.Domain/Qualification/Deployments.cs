using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Tenure;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>Gives each deployment to the rule that the rulebook has for it.</summary>
internal static class Deployments
{
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.Reserves)
    {
        Takes = [Take.Each<Deployment>(deployment => deployment.Service, Turn.Deployment, Apply)],
    };

    public static Measurement Measure(Resource resource, Deployment deployment) =>
        RuleFor(resource, deployment)?.Measure(resource, deployment) ?? new(
            deployment.At, Result.NotAssessed,
            "Not assessed: " + (resource.Rulebook.NotYetInForce(deployment.At) ?? $"{resource.Rulebook.Name} has no criterion for such a deployment."
                + (resource.Rulebook.Applies(Rule.EnergyDeployment) ? " How an On-Line Resource follows its set point is judged by the month." : "")),
            Grounds.Of(deployment));

    private static void Apply(Standing standing, Deployment deployment)
    {
        Providing.CheckDeployment(standing, deployment);
        RuleFor(standing.Resource, deployment)?.Apply(standing, deployment);
    }

    /// <summary>Null when no rule covers it, or it is from before the rulebook came into force.</summary>
    private static DeploymentRule? RuleFor(Resource resource, Deployment deployment)
    {
        foreach (var rule in resource.Rulebook.IsInForce(deployment.At) ? AllRules.List : [])
        {
            if (rule.Deployments is { } judge && rule.AppliesTo(resource.Rulebook, deployment.Service) && judge.Covers(resource, deployment))
            {
                return judge;
            }
        }

        return null;
    }
}
