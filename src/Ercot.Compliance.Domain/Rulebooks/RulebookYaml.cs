using System.Collections.Immutable;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>Reads a rulebook file. The format is in docs/rulebooks.md.</summary>
internal static class RulebookYaml
{
    private static readonly string[] Keys =
        ["name", "title", "extends", "in-force-from", "holidays", "services", "rules", "parameters", "paragraphs", "readings"];

    /// <summary>A user's rulebook: it extends a built-in one and cannot pass for one.</summary>
    public static Rulebook Parse(string yaml, string file)
    {
        var fields = YamlFields.Parse(yaml, file, Keys);
        var parent = Parent(fields);
        return BuiltInRulebooks.Names.Contains(fields.Text("name"), StringComparer.OrdinalIgnoreCase)
            ? throw fields.Refuse("name", $"\"{fields.Text("name")}\" is a built-in rulebook; give yours another name.")
            : Build(fields, parent);
    }

    public static Rulebook ParseBuiltIn(string yaml, string file)
    {
        var fields = YamlFields.Parse(yaml, file, Keys);
        return Build(fields, fields.Has("extends") ? Parent(fields) : null);
    }

    private static Rulebook Parent(YamlFields fields) => BuiltInRulebooks.Find(fields.Text("extends")) ?? throw fields.Refuse(
        "extends", $"\"{fields.Text("extends")}\" is not a built-in rulebook: use {Say.List(BuiltInRulebooks.Names, "or")}.");

    private static Rulebook Build(YamlFields fields, Rulebook? parent)
    {
        var parameters = fields.Mapping("parameters", [.. Names.All<Setting>()]);
        var paragraphs = fields.Mapping("paragraphs", [.. Names.All<Clause>()]);
        var readings = fields.Sequence("readings", "paragraph", "text").Select(item => new Reading(item.Text("paragraph"), item.Text("text")));

        // Only the parent's rules can be chosen, since only they have their parameters.
        var rules = fields.Choices("rules", parent?.Rules ?? [.. Enum.GetValues<Rule>()]) ?? parent?.Rules;
        var services = fields.Choices("services", parent?.Services ?? [.. Enum.GetValues<Service>()]) ?? parent?.Services;
        if (rules is { } chosen && chosen.Contains(Rule.Exemption) && !chosen.Contains(Rule.Term))
        {
            throw fields.Refuse("rules", "The exemption renews a term, so it needs the rule term.");
        }

        return new Rulebook(
            fields.Text("name"),
            fields.OptionalText("title") ?? fields.Text("name"),
            parent?.Name,
            KeysOf(parameters, parent?.Parameters.Keys, parent).ToDictionary(setting => setting, setting =>
                parameters?.Mapping(setting.Name(), "value", "unit", "paragraph", "changes", "unconfirmed") is { } given
                    ? ReadParameter(setting, given, parent?[setting])
                    : parent![setting]),
            KeysOf(paragraphs, parent?.Paragraphs.Keys, parent).ToDictionary(clause => clause, clause =>
                paragraphs?.OptionalText(clause.Name()) ?? parent?.Paragraphs[clause] ?? paragraphs!.Text(clause.Name())),
            [.. parent?.Readings ?? [], .. readings])
        {
            Rules = rules ?? throw fields.Refuse("rules", "\"rules\" is missing."),
            Services = services is [_, ..] some ? some : throw fields.Refuse("services", "A rulebook needs at least one service."),
            Holidays = [.. parent?.Holidays ?? [], .. fields.Sequence("holidays", "on", "name").Select(holiday => holiday.Date("on"))],
            InForceFrom = fields.Has("in-force-from") ? fields.Date("in-force-from") : parent?.InForceFrom,
        }.InStep();
    }

    /// <summary>The parent's keys, or with no parent those given. A key that the parent lacks would change nothing, so it is refused.</summary>
    private static IEnumerable<T> KeysOf<T>(YamlFields? given, IEnumerable<T>? inherited, Rulebook? parent) where T : struct, Enum
    {
        var keys = Enum.GetValues<T>().Where(key => given?.Has(key.Name()) == true).ToList();
        return keys.Except(inherited ?? keys).Select(Names.Name).FirstOrDefault() is { } stray
            ? throw given!.Refuse(stray, $"No rule of {parent?.Name} reads \"{stray}\".")
            : inherited ?? keys;
    }

    private static Parameter ReadParameter(Setting setting, YamlFields given, Parameter? inherited)
    {
        var unit = given.Text("unit");
        if (inherited is not null && unit != inherited.Unit)
        {
            throw given.Refuse("unit", $"\"{unit}\" is not the unit of {setting.Name()}, which is in {inherited.Unit}.");
        }

        var changes = ImmutableArray.CreateBuilder<ParameterChange>();
        foreach (var change in given.Sequence("changes", "from", "value"))
        {
            changes.Add(changes.Count > 0 && change.Date("from") <= changes[^1].From
                ? throw change.Refuse("from", $"The changes of {setting.Name()} must be in date order, one for each date.")
                : new(change.Date("from"), ReadValue(setting, unit, change)));
        }

        var kept = changes.Count > 0 && !given.Has("value") ? inherited : null;
        return new(
            kept?.Value ?? ReadValue(setting, unit, given),
            unit,
            given.OptionalText("paragraph") ?? inherited?.Paragraph ?? given.Text("paragraph"),
            changes.ToImmutable())
        {
            Follows = inherited is null ? setting.Leader() : kept?.Follows,
            Unconfirmed = given.OptionalText("unconfirmed") switch
            {
                null => kept?.Unconfirmed == true,
                "true" => true,
                "false" => false,
                _ => throw given.Refuse("unconfirmed", "Expected true or false."),
            },
        };
    }

    private static decimal ReadValue(Setting setting, string unit, YamlFields fields)
    {
        var value = fields.Number("value");
        var (valid, expected) = unit switch
        {
            "percent" when setting.Name().EndsWith("-high-percent", StringComparison.Ordinal) => (value is >= 100 and <= 200, "from 100 to 200"),

            // With these bounds the droop's span in Hz is always wider than the deadband, which the response divides by.
            "percent" when setting is Setting.DroopPercent or Setting.CombinedCycleDroopPercent => (value is >= 1 and <= 100, "from 1 to 100"),
            "percent" when setting is Setting.CapacityTimePercent => (value is >= 100 and <= 1000, "from 100 to 1000"),
            "Hz" => (value is >= 0 and <= 0.5m, "from 0 to 0.5"),
            "percent" or "percent or MW" => (value is > 0 and <= 100, "above 0 and at most 100"),
            "MW" or "seconds" => (value is >= 0 and <= 100_000, "from 0 to 100000"),
            "$/MWh" => (value is >= 1 and <= 100_000, "from 1 to 100000"),
            "years" => (decimal.IsInteger(value) && value is >= 1 and <= 100, "a whole number from 1 to 100"),
            _ => (decimal.IsInteger(value) && value is >= 1 and <= 1000, "a whole number from 1 to 1000"),
        };
        return valid ? value : throw fields.Refuse("value", $"{setting.Name()} is {Say.Number(value)}; it must be {expected}.");
    }
}
