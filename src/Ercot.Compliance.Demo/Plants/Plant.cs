using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Demo.Plants;

/// <summary>A made-up Resource and the facts of its life.</summary>
internal sealed class Plant(Fleet fleet, string name, string qse, ResourceKind kind, int capacityMw, Dice dice)
{
    private const int DaysFromRegistrationToFirstFact = 14;

    public Fleet Fleet => fleet;

    public string Name => name;

    public ResourceKind Kind => kind;

    public int CapacityMw => capacityMw;

    /// <summary>What it offers as a reserve.</summary>
    public int ReserveMw => kind == ResourceKind.Load ? capacityMw * 4 / 5 : capacityMw / 5;

    public Dice Dice => dice;

    public List<Fact> Facts { get; } = [];

    public List<HourScore> Hours { get; } = [];

    public List<Sample> Samples { get; } = [];

    public Registration Registration() => new(name, qse, kind, Facts.Min(fact => fact.When()).Day().PlusDays(-DaysFromRegistrationToFirstFact));

    /// <summary>Ends before the market's deployments begin, so that a story's fact never shares an instant with one.</summary>
    public Instant OfficeHours(LocalDate day) => day.Start() + Duration.FromMinutes(15 * dice.Between(9 * 4, 14 * 4));

    public Plant Add(Fact fact)
    {
        Facts.Add(fact);
        return this;
    }

    public Plant Record(EventName what, Service? service, LocalDate day, string? note = null) =>
        Add(new ResourceEvent(OfficeHours(day), what, service) { Note = note });

    public Plant Request(Service service, LocalDate day) => Record(EventName.RetestRequested, service, day);

    public Plant Grant(Service service, LocalDate day, int? days = null) =>
        Add(new ResourceEvent(OfficeHours(day), EventName.ProvisionalGranted, service) { Days = days });

    public Plant Move(string newQse, LocalDate day, bool capabilityDemonstrated) =>
        Add(new ResourceEvent(day.Start(), EventName.QseChanged, null) { Qse = newQse, CapabilityDemonstrated = capabilityDemonstrated });
}
