namespace Ercot.Compliance.Domain.Tests.Verdicts;

public sealed class EntryChangeTests
{
    private static History Unit => History.Qualified(Service.Nonspin);

    [Fact]
    public void Changes_are_withdrawn_added_or_revised_in_order_of_time()
    {
        var before = Unit.Fails("2024-03-01").FailsDeployments("2024-04-01");
        var after = Unit.Fails("2024-02-01").With(new Deployment(At("2024-04-01"), Service.Nonspin) { Minute30 = new(100, 50) });

        Assert.Equal(
            [
                "UNIT_1 Non-Spin: incident of 2024-02-01 added (test-failed)", "UNIT_1 Non-Spin: incident of 2024-03-01 withdrawn (test-failed)",
                "UNIT_1 Non-Spin: incident of 2024-04-01 revised (nonspin-deployment)",
            ],
            EntryChange.Between(before.Entries(), after.Entries()).Select(change => change.Summary));
    }

    [Fact]
    public void An_entry_keeps_its_id_when_a_like_one_comes_before_it()
    {
        var later = Unit.Fails("2024-03-01").Only("incident/test-failed");

        Assert.Contains(later, Unit.Fails("2024-02-01").Fails("2024-03-01").Entries());
    }

    [Fact]
    public void An_entry_has_taken_effect_from_its_own_instant()
    {
        var entries = Unit.Entries();

        Assert.Equal((0, 1), (entries.UpTo(At("2023-01-09 23:59")).Count(), entries.UpTo(At("2023-01-10")).Count()));
        Assert.Equal((0, 1), (entries.AsOf(Day("2023-01-09")).Count(), entries.AsOf(Day("2023-01-10")).Count()));
    }
}
