namespace Ercot.Compliance.Domain.Tests.Records;

public sealed class ResourceRecordTests
{
    private static readonly Registration Registered = new("UNIT_7", "QALPHA", ResourceKind.Generation, Day("2024-01-01"));
    private static readonly DisclosureListing Listed = new("UNIT_7", Day("2023-06-01"), ResourceKind.Load, null, null);
    private static readonly Deployment Deployed = new(At("2024-05-06 12:00"), Service.Rrs) { Minute5 = new(null, null, true) };

    [Fact]
    public void A_change_takes_the_place_of_the_fact_with_its_key_and_the_facts_stay_in_order_of_time()
    {
        var corrected = Deployed with { Retest = true };
        var record = Of(Deployed, Listed, Registered).With(new Dictionary<string, Fact?> { [Deployed.Key()] = corrected, [Listed.Key()] = null });

        Assert.Equal<Fact>([Registered, corrected], record.Facts);
        Assert.Same(record, record.With(new Dictionary<string, Fact?>()));
    }

    [Fact]
    public void A_registration_outranks_a_listing_which_stands_in_where_there_is_none()
    {
        Assert.Equal(Registered, Of(Listed, Registered).FindRegistration());
        Assert.Equal(new("UNIT_7", Registration.UnknownQse, ResourceKind.Load, Listed.OperatingDay), Of(Listed).FindRegistration());
        Assert.Null(Of(Deployed).FindRegistration());
    }

    [Fact]
    public void Listings_merge_to_the_first_day_the_first_QSE_named_and_the_most_particular_kind_in_any_order()
    {
        DisclosureListing[] listings =
        [
            Listed, new("Unit_7", Day("2023-07-01"), ResourceKind.Generation, "QBETA", Day("2023-07-01")),
            new("UNIT_7", Day("2023-07-01"), ResourceKind.ControllableLoad, "QGAMMA", Day("2023-07-01")),
            new("UNIT_7", Day("2023-08-01"), ResourceKind.Load, "QALPHA", Day("2023-08-01")),
        ];

        Assert.All(
            [listings, Enumerable.Reverse(listings)],
            order => Assert.Equal(
                new("UNIT_7", Listed.OperatingDay, ResourceKind.ControllableLoad, "QBETA", Day("2023-07-01")),
                order.Aggregate((merged, next) => merged.Merge(next))));
    }

    [Fact]
    public void Deployments_are_unpacked_only_for_a_type_that_they_have()
    {
        var unpacked = 0;
        var facts = new FactList([Registered], () =>
        {
            unpacked++;
            return [Registered, Deployed];
        });

        Assert.Equal((Registered, 0), (facts.OfType<Registration>().Single(), unpacked));
        Assert.Equal((Deployed, 2, 1), (facts.OfType<Deployment>().Single(), facts.OfType<Fact>().Count(), unpacked));
    }

    [Fact]
    public void An_instruction_keeps_its_reversals_and_is_the_same_fact_once_it_is_measured()
    {
        var instruction = (Deployed with { Minute10 = new(1, 2, true) }).AsInstructed();

        Assert.Equal((Deployed.Minute5, Deployed.Minute5), (instruction.Minute5, instruction.Minute10));
        Assert.True(instruction.SameValuesAs(instruction with { Minute10 = new(100, 101, true) }));
        Assert.False(instruction.SameValuesAs(instruction with { Minute10 = new(100, 101) }));
    }

    private static ResourceRecord Of(params Fact[] facts) => ResourceRecord.Empty.With(facts.ToDictionary(fact => fact.Key(), Fact? (fact) => fact));
}
