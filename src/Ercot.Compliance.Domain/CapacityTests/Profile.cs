using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>As far as 8.1.1.2 tells fuels apart.</summary>
internal enum Fuel
{
    Other,
    Nuclear,
    Hydro,
    Wind,
    Solar,
}

/// <summary>What 8.1.1.2 needs to know of a Resource, from <paramref name="At"/> on. Its recurring duties begin with its first profile.</summary>
internal sealed record Profile(Instant At) : CapacityFact(At)
{
    public decimal? CapacityMw { get; init; }

    public Fuel? Fuel { get; init; }

    public bool SynchronousCondenser { get; init; }

    public bool UnderFrequencyRelay { get; init; }

    /// <summary>The jointly owned unit of which the Resource is a share.</summary>
    public string? JointUnit { get; init; }

    public static Profile? Of(Resource resource, Instant at) => resource.Record.Facts.OfType<Profile>().LastOrDefault(profile => profile.At <= at);

    public override string Table() => "capacity-profiles";

    public override string Key() => $"capacity-profile/{At.Iso()}";

    public override string? MissingFor(ResourceKind kind) =>
        kind == ResourceKind.Generation ? FirstMissing(("capacity_mw", CapacityMw), ("fuel", Fuel)) : null;

    protected override string Describe(FactStyle style) => $"capacity profile from {At.Clock()}" + style.Figures(
        ("capacity_mw", CapacityMw), ("fuel", Fuel?.Name()), ("synchronous_condenser", SynchronousCondenser),
        ("under_frequency_relay", style.Flag(UnderFrequencyRelay)), ("joint_unit", JointUnit));
}
