using Ercot.Compliance.Domain.Serialization;

namespace Ercot.Compliance.Domain.Tests.Serialization;

public sealed class FactKindsTests
{
    [Fact]
    public void Every_kind_of_fact_is_listed() => Assert.Empty(
        typeof(Fact).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Fact)) && !type.IsAbstract)
            .Except(FactKinds.All.Select(kind => kind.DerivedType)));

    [Fact]
    public void Each_has_a_name_of_its_own() => Assert.Distinct(FactKinds.All.Select(kind => kind.TypeDiscriminator));
}
