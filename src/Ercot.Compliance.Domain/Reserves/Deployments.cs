using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Responses;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Reserves;

/// <summary>Gives each deployment to the rule that the rulebook has for it.</summary>
internal static class Deployments
{
    /// <summary>Null when it has no rule of its own, or is from before the rulebook came into force.</summary>
    public static Rule? RuleFor(Resource resource, Deployment deployment)
    {
        var rulebook = resource.Rulebook;
        return !rulebook.IsInForce(deployment.At) ? null
            : deployment.Ffr && rulebook.Applies(Rule.FastFrequencyResponse) ? Rule.FastFrequencyResponse
            : LoadResponses.Cover(resource, deployment.Service) ? Rule.LoadResponse
            : deployment is { Offline: true } or { Start: not null } && resource.Kind == ResourceKind.Generation
                && rulebook.Applies(Rule.OfflineNonspin)
                ? Rule.OfflineNonspin
            : rulebook.Applies(Rule.Snapshots) ? Rule.Snapshots
            : null;
    }

    public static Measurement Measure(Resource resource, Deployment deployment) => RuleFor(resource, deployment) switch
    {
        Rule.FastFrequencyResponse => FastFrequencyResponse.Measure(resource.Rulebook, deployment).Measured,
        Rule.LoadResponse => LoadResponses.Measure(resource.Rulebook, deployment).Measured,
        Rule.OfflineNonspin => OfflineNonspin.Measure(resource, deployment),
        Rule.Snapshots => SnapshotDeployments.Measure(resource, deployment),
        _ => new(
            deployment.At, Result.NotAssessed,
            "Not assessed: " + (resource.Rulebook.NotYetInForce(deployment.At) ?? $"{resource.Rulebook.Name} has no criterion for such a deployment."
                + (resource.Rulebook.Applies(Rule.EnergyDeployment) ? " How an On-Line Resource follows its set point is judged by the month." : "")),
            Grounds.Of(deployment)),
    };

    public static void Apply(Standing standing, Deployment deployment)
    {
        var resource = standing.Resource;
        Providing.CheckDeployment(standing, deployment);
        switch (RuleFor(resource, deployment))
        {
            case Rule.FastFrequencyResponse:
                Respond(FastFrequencyResponse.Measure(resource.Rulebook, deployment), Reason.Ffr, Clause.Ffr);
                break;
            case Rule.LoadResponse:
                Respond(LoadResponses.Measure(resource.Rulebook, deployment), Reason.LoadResponse, deployment.Service switch
                {
                    Service.Rrs => Clause.RrsDeployment,
                    Service.Ecrs => Clause.EcrsDeployment,
                    _ => Clause.NonspinDeployment,
                });
                break;
            case Rule.OfflineNonspin:
                standing.Raise(OfflineNonspin.Measure(resource, deployment), Reason.LateStart, Clause.NonspinDeployment, EntryKind.Warning);
                break;
            case Rule.Snapshots:
                SnapshotDeployments.Apply(standing, deployment);
                break;
        }

        void Respond(Response response, Reason reason, Clause clause)
        {
            standing.Raise(response.Measured, reason, clause);
            ResponseStrikes.Count(standing, reason, response);
        }
    }
}
