using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Records;

/// <summary>The facts that stand for one Resource: all that the rules need, whatever order it arrived in.</summary>
internal sealed record ResourceRecord(FactList Facts, HourMarks Hours)
{
    public static ResourceRecord Empty { get; } = new([], HourMarks.None);

    public IntervalMarks Intervals { get; init; } = IntervalMarks.None;

    /// <summary>The registration, or one drawn from ERCOT's listings; null for a Resource that has neither.</summary>
    public Registration? FindRegistration() =>
        Facts.OfType<Registration>().FirstOrDefault() ?? Facts.OfType<DisclosureListing>().FirstOrDefault()?.AsRegistration();

    public IEnumerable<ResourceEvent> Events(EventName name) => Facts.OfType<ResourceEvent>().Where(fact => fact.Event == name);

    /// <summary>Puts facts in the place of any with the same keys, and drops those withdrawn (null).</summary>
    public ResourceRecord With(IReadOnlyDictionary<string, Fact?> changes) => changes.Count == 0 ? this : this with
    {
        Facts =
        [
            .. Facts.Where(fact => !changes.ContainsKey(fact.Key()))
                .Concat(changes.Values.OfType<Fact>())
                .OrderBy(fact => fact.When())
                .ThenBy(fact => fact.Key(), StringComparer.Ordinal),
        ],
    };
}
