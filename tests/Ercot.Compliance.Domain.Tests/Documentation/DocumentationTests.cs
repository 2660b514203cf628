using System.Text.RegularExpressions;

namespace Ercot.Compliance.Domain.Tests.Documentation;

/// <summary>Auditors read the pages, so these hold them in step with the rulebooks.</summary>
public sealed partial class DocumentationTests
{
    private static readonly string Rules = Page("rules.md");
    private static readonly string CurrentRules = Page("current-rules.md");
    private static readonly string Rulebooks = Page("rulebooks.md");

    [Fact]
    public void The_rules_pages_list_the_Readings_of_the_built_in_rulebooks_and_no_other() => Assert.Equal(
        BuiltInRulebooks.Names.SelectMany(name => BuiltInRulebooks.Find(name)!.Readings).Distinct()
            .Select(reading => $"{reading.Paragraph} | {reading.Text}"),
        Rows(Rules, "Readings").Concat(Rows(CurrentRules, "Readings")).Select(cells => $"{cells[0]} | {cells[1]}"));

    [Fact]
    public void The_rules_page_lists_every_entry() =>
        Assert.Equal(EntryNames.All.Order(), Rows(Rules, "Entries").Select(cells => cells[0].Trim('`')).Order());

    [Fact]
    public void The_rules_page_gives_each_entry_the_paragraph_that_it_cites()
    {
        var paragraphs = Rows(Rules, "Entries").ToDictionary(cells => cells[0].Trim('`'), cells => cells[1].Split("; "));
        var entries = Enumerable.Range(0, 100).SelectMany(seed => Evaluation.Entries(new Properties.RandomHistory(seed).Judge()));

        Assert.All(entries.DistinctBy(entry => (entry.Label(), entry.Rule)), entry => Assert.Contains(entry.Rule, paragraphs[entry.Label()]));
    }

    [Fact]
    public void The_rulebooks_page_gives_every_parameter_with_its_value_unit_and_paragraph() => Assert.Equal(
        BuiltInRulebooks.Default.Parameters.OrderBy(pair => pair.Key)
            .Select(pair => $"`{pair.Key.Name()}` {pair.Value.Value} {pair.Value.Unit} {pair.Value.Paragraph}"),
        Rows(Rulebooks, "Parameters").Select(cells => string.Join(' ', cells[..4])));

    [Fact]
    public void The_page_of_the_rules_in_force_gives_each_parameter_that_the_draft_lacks_and_marks_the_unconfirmed() => Assert.Equal(
        History.InForce.Parameters
            .Where(pair => pair.Key is Setting.ProvisionalDays or (>= Setting.GredpPercent and <= Setting.IrrMonthPercent)
                || !BuiltInRulebooks.Default.Parameters.ContainsKey(pair.Key))
            .Select(pair => $"`{pair.Key.Name()}` {pair.Value.Value} {pair.Value.Unit} {pair.Value.Paragraph} {pair.Value.Unconfirmed}").Order(),
        Rows(CurrentRules, "Parameters").Select(cells => $"{string.Join(' ', cells[..4])} {cells[4].Contains("Unconfirmed")}").Order());

    [Fact]
    public void The_example_of_posted_thresholds_leaves_none_unconfirmed() => Assert.DoesNotContain(
        RulebookYaml.Parse(YamlBlock().Match(CurrentRules).Groups[1].Value, "current-rules.md").Parameters.Values, value => value.Unconfirmed);

    [Fact]
    public void The_rulebooks_page_names_every_key_of_paragraphs() =>
        Assert.All(Names.All<Clause>(), name => Assert.Contains($"`{name}`", Rulebooks));

    [Fact]
    public void The_example_rulebook_does_what_the_page_says()
    {
        var example = RulebookYaml.Parse(YamlBlock().Match(Rulebooks).Groups[1].Value, "rulebooks.md");
        var mark = example[Setting.RegulationMonthPercent];

        Assert.Equal((7.5m, 98, 95), (example[Setting.RrsToleranceMw].Value, mark.On(Day("2025-12-31")), mark.On(Day("2026-01-01"))));
    }

    private static string Page(string name)
    {
        using var reader = new StreamReader(typeof(DocumentationTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>The cells of the table under a heading, without its header.</summary>
    private static IEnumerable<string[]> Rows(string page, string heading) => page.Split('\n')
        .SkipWhile(line => line != $"## {heading}").SkipWhile(line => !line.StartsWith('|')).TakeWhile(line => line.StartsWith('|'))
        .Skip(2).Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries));

    [GeneratedRegex("```yaml\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex YamlBlock();
}
