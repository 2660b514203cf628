using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Tests.Rulebooks;

public sealed class RulebookYamlTests
{
    private const string Head = "name: mine\nextends: nodal\n";

    [Fact]
    public void The_two_strike_rulebook_differs_in_one_number()
    {
        var (nodal, twoStrike) = (BuiltInRulebooks.Default, BuiltInRulebooks.Find("nodal-two-strike")!);

        Assert.Equal(
            [Setting.RrsFailures], nodal.Parameters.Keys.Union(twoStrike.Parameters.Keys).Where(setting => nodal[setting] != twoStrike[setting]));
        Assert.Equal((1, 2), (nodal[Setting.RrsFailures].Value, twoStrike[Setting.RrsFailures].Value));
    }

    [Fact]
    public void A_users_rulebook_inherits_all_that_it_does_not_give()
    {
        var mine = RulebookYaml.Parse(
            """
            name: mine
            extends: nodal-two-strike
            parameters:
              term-years: { value: 3, unit: years }
            paragraphs:
              term: 9.9
              provisional: ""
            readings:
              - { paragraph: 9.9, text: Ours. }
            """,
            "mine.yaml");

        Assert.Equal(("mine", "mine", "nodal-two-strike"), (mine.Name, mine.Title, mine.Extends));
        Assert.Equal((3, "8.1.2.2.1(2)", 2), (mine[Setting.TermYears].Value, mine[Setting.TermYears].Paragraph, mine[Setting.RrsFailures].Value));
        Assert.Equal(("9.9", "8.1.2.2.1(5)"), (mine.Paragraphs[Clause.Term], mine.Paragraphs[Clause.Provisional]));
        Assert.Equal([.. BuiltInRulebooks.Find("nodal-two-strike")!.Readings, new("9.9", "Ours.")], mine.Readings.AsEnumerable());
    }

    [Theory]
    [InlineData("2024-05-05 23:59", true)]
    [InlineData("2024-05-06 00:00", false)]
    public void A_change_applies_from_its_date(string failed, bool disqualified) => Assert.Equal(
        disqualified,
        History.Qualified(Service.Rrs).Under("rrs-tolerance-mw: { unit: MW, changes: [{ from: 2024-05-06, value: 6 }] }")
            .FailsDeployments(failed).Has("disqualified/rrs-deployment"));

    [Theory]
    [InlineData("2024-02-01", new[] { "2024-02-01" })]
    [InlineData("2024-02-02", new[] { "2024-02-01", "2024-03-01" })]
    public void A_month_is_judged_by_the_mark_on_its_first_day(string from, string[] failed) => Assert.Equal(
        failed,
        History.Qualified(Service.Regulation).Under($"regulation-month-percent: {{ unit: percent, changes: [{{ from: {from}, value: 75 }}] }}")
            .ScoresMonths("2024-01", "FFF").TimesOf("incident/regulation-month"));

    [Fact]
    public void An_hour_is_judged_by_the_tolerance_on_its_own_day() => Assert.Equal(
        new(48, 24),
        History.Qualified(Service.Regulation).Under("regulation-hour-tolerance-mw: { unit: MW, changes: [{ from: 2024-05-07, value: 9 }] }")
            .Scores("2024-05-06", 0, of: 48).Resource.Hours.Tally(Month("2024-05").Span()));

    [Theory]
    [InlineData("term-yeers: { value: 3, unit: years }", "\"term-yeers\" is not a key here. The nearest known name is term-years.")]
    [InlineData("term-years: { valeu: 3, unit: years }", "\"valeu\" is not a key here. The nearest known name is value.")]
    [InlineData("term-years: { value: 36, unit: months }", "\"months\" is not the unit of term-years, which is in years.")]
    [InlineData("term-years: { value: 3 }", "\"unit\" is missing.")]
    [InlineData("term-years: { unit: years }", "\"value\" is missing.")]
    [InlineData("term-years: 3", "Expected keys with values")]
    [InlineData("term-years: { value: three, unit: years }", "\"three\" is not a number.")]
    [InlineData("term-years: { value: [3], unit: years }", "Expected a single value.")]
    [InlineData("term-years: { value: 2.5, unit: years }", "term-years is 2.5; it must be a whole number from 1 to 100.")]
    [InlineData("term-years: { value: 9000, unit: years }", "term-years is 9000")]
    [InlineData("regulation-failed-months: { value: 0, unit: count }", "regulation-failed-months is 0")]
    [InlineData("rrs-tolerance-mw: { value: -1, unit: MW }", "rrs-tolerance-mw is -1")]
    [InlineData("regulation-month-percent: { value: 101, unit: percent }", "it must be above 0 and at most 100.")]
    [InlineData("test-load-high-percent: { value: 90, unit: percent }", "it must be from 100 to 200.")]
    [InlineData("term-years: { unit: years, changes: 3 }", "Expected a list.")]
    [InlineData("term-years: { unit: years, changes: [{ from: 2024-02-30, value: 3 }] }", "\"2024-02-30\" is not a date")]
    [InlineData("term-years: { unit: years, changes: [{ from: 2024-02-01, value: 0 }] }", "term-years is 0")]
    [InlineData("term-years: { unit: years, changes: [{ from: 2024-02-01, value: 3 }, { from: 2024-02-01, value: 4 }] }", "in date order")]
    public void A_wrong_parameter_is_refused_by_name_and_line(string parameter, string problem)
    {
        var refusal = Refusal($"{Head}parameters:\n  {parameter}\n");

        Assert.StartsWith("mine.yaml, line 4: ", refusal);
        Assert.Contains(problem, refusal);
    }

    [Theory]
    [InlineData("", "Expected one YAML document.")]
    [InlineData(Head + "---\n" + Head, "Expected one YAML document.")]
    [InlineData("resource,qse\nUNIT_1,QALPHA", "Expected keys with values")]
    [InlineData("name: mine", "\"extends\" is missing.")]
    [InlineData("name: \" \"\nextends: nodal", "\"name\" is missing.")]
    [InlineData("name: mine\nextends: zonal", "\"zonal\" is not a built-in rulebook")]
    [InlineData("name: Nodal\nextends: nodal", "give yours another name")]
    [InlineData(Head + "services: []", "line 3: A rulebook needs at least one service.")]
    [InlineData(Head + "in-force-from: 0226-01-01", "line 3: \"0226-01-01\" is not a date")]
    [InlineData(Head + "name: twice", "not valid YAML")]
    [InlineData(Head + "title: \"open", "not valid YAML")]
    [InlineData(Head + "parameters: { a: [", "not valid YAML")]
    [InlineData(Head + "parameters:\n\tterm-years: 3", "not valid YAML")]
    [InlineData(Head + "? &loop [*loop]\n: 1", "cannot use an alias")]
    public void A_malformed_file_is_refused(string yaml, string problem) => Assert.Contains(problem, Refusal(yaml));

    [Fact]
    public void Nesting_deep_enough_to_overflow_the_stack_is_refused() =>
        Assert.Contains("nested too deeply", Refusal($"{Head}readings:\n  {string.Concat(Enumerable.Repeat("- ", 50_000))}x"));

    private static string Refusal(string yaml) => Assert.Throws<RefusedException>(() => RulebookYaml.Parse(yaml, "mine.yaml")).Message;
}
