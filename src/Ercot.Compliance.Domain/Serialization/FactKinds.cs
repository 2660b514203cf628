using System.Text.Json.Serialization.Metadata;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Serialization;

/// <summary>Every kind of fact. The names are stored, so they never change.</summary>
internal static class FactKinds
{
    public static IReadOnlyList<JsonDerivedType> All { get; } =
    [
        new(typeof(Registration), "registration"),
        new(typeof(DisclosureListing), "disclosure-listing"),
        new(typeof(ResourceEvent), "event"),
        new(typeof(Characteristics), "characteristics"),
        new(typeof(OperatingPeriod), "operating-period"),
        new(typeof(RegulationLeg), "regulation-leg"),
        new(typeof(Deployment), "deployment"),
        new(typeof(Recall), "recall"),
        new(typeof(TestReading), "test-reading"),
        new(typeof(CapacityTest), "capacity-test"),
        new(typeof(TestOutput), "capacity-output"),
        new(typeof(RampRate), "ramp-rate"),
        new(typeof(RetestRequest), "capacity-retest-request"),
        new(typeof(Profile), "capacity-profile"),
        new(typeof(Filing), "capacity-filing"),
        new(typeof(GroupMembership), "group-membership"),
        new(typeof(MemberFact), "member-fact"),
        new(typeof(LoadSum), "load-sum"),
    ];

    /// <summary>Makes JSON name a fact's kind in its member <c>type</c>.</summary>
    public static void Declare(JsonTypeInfo contract)
    {
        if (contract.Type != typeof(Fact))
        {
            return;
        }

        contract.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = "type" };
        foreach (var kind in All)
        {
            contract.PolymorphismOptions.DerivedTypes.Add(kind);
        }
    }
}
