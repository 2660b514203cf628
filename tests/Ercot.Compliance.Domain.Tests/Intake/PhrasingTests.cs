using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Tests.Intake;

public sealed class PhrasingTests
{
    private static readonly Phrasing Advising = new(advice => $"Try {advice.Wanted}.", "the map");

    [Fact]
    public void A_nearest_name_is_told_only_by_a_phrasing_that_asks_for_names()
    {
        var message = new Message("No such Resource.").Suggesting("RIVAL", ["RIVAL_UNIT"]);
        var fault = new Fault(new("a.csv", 2), null, null, message);
        RefusedException[] refusals = [new NotFoundException(message), new(fault)];

        Assert.DoesNotContain("RIVAL_UNIT", $"{message} {fault}");
        Assert.All(refusals, refused => Assert.DoesNotContain("RIVAL_UNIT", $"{refused} {refused.Message} {Advising.Of(refused)}"));
        Assert.All(refusals, refused =>
            Assert.EndsWith("No such Resource. The nearest known name is RIVAL_UNIT.", (Advising with { SuggestsNames = true }).Of(refused)));
    }

    [Theory]
    [InlineData("No such column. The nearest known name is service.", "service", "note")]
    [InlineData("No such column.")]
    public void A_nearest_term_is_told_to_anyone(string expected, params string[] terms) =>
        Assert.Equal(expected, new Message("No such column.").SuggestingTerm("servise", terms).ToString());

    [Theory]
    [InlineData(false, "Wrong. Try this.")]
    [InlineData(true, "Try this.")]
    public void Advice_follows_the_statement_unless_it_restates_it(bool restates, string expected)
    {
        var message = new Message("Wrong.", restates ? Remedy.KeepDecimalMark : Remedy.ChooseRulebook, "this");

        Assert.Equal((expected, "Wrong."), (Advising.Of(message), message.ToString()));
    }

    [Fact]
    public void A_fault_in_the_names_for_columns_is_placed_in_the_front_ends_terms() =>
        Assert.Equal("the map, column a, value \"b\": Wrong.", Advising.Of(new Fault(Source.ColumnMap, "a", "b", "Wrong.")));
}
