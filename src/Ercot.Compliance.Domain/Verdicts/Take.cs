using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>A kind of fact that a rule takes, and the step that it makes of each. The step is null for a fact of another service.</summary>
/// <param name="EventName">Of the events table, the rows that it takes.</param>
internal sealed record Take(Type Kind, EventName? EventName, Func<Resource, Service, Fact, Step?> Step)
{
    /// <param name="serviceOf">Null when the fact concerns all the rule's services.</param>
    public static Take Each<T>(Func<T, Service?> serviceOf, Turn turn, Action<Standing, T> apply) where T : Fact =>
        Each(serviceOf, (_, fact) => new(fact.When(), turn, standing => apply(standing, fact)));

    /// <summary>For a fact whose instant or turn depends on how it is judged.</summary>
    public static Take Each<T>(Func<T, Service?> serviceOf, Func<Resource, T, Step?> step) where T : Fact =>
        new(typeof(T), null, (resource, service, fact) => (serviceOf((T)fact) ?? service) == service ? step(resource, (T)fact) : null);

    /// <param name="always">The service that the event belongs to, whatever its row says.</param>
    public static Take Event(EventName name, Turn turn, Action<Standing, ResourceEvent> apply, Service? always = null) =>
        Each<ResourceEvent>(fact => always ?? fact.Service, turn, apply) with { EventName = name };

    public bool Fits(Fact fact) => fact.GetType() == Kind && (EventName is null || EventName == ((ResourceEvent)fact).Event);
}
