using System.Collections.Immutable;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>Reads a rulebook file. The format is in docs/rulebooks.md.</summary>
internal static class RulebookYaml
{
    private static readonly string[] Keys = ["name", "title", "extends", "parameters", "paragraphs", "readings"];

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
        return new(
            fields.Text("name"),
            fields.OptionalText("title") ?? fields.Text("name"),
            parent?.Name,
            Enum.GetValues<Setting>().ToDictionary(setting => setting, setting =>
                parameters?.Mapping(setting.Name(), "value", "unit", "paragraph", "changes") is { } given
                    ? ReadParameter(setting, given, parent?[setting])
                    : parent?[setting] ?? throw fields.Refuse("parameters", $"\"{setting.Name()}\" is missing.")),
            Enum.GetValues<Clause>().ToDictionary(clause => clause, clause =>
                paragraphs?.OptionalText(clause.Name()) ?? parent?.Paragraphs[clause]
                ?? throw fields.Refuse("paragraphs", $"\"{clause.Name()}\" is missing.")),
            [.. parent?.Readings ?? [], .. readings]);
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

        return new(
            inherited is not null && changes.Count > 0 && !given.Has("value") ? inherited.Value : ReadValue(setting, unit, given),
            unit,
            given.OptionalText("paragraph") ?? inherited?.Paragraph ?? given.Text("paragraph"),
            changes.ToImmutable());
    }

    private static decimal ReadValue(Setting setting, string unit, YamlFields fields)
    {
        var value = fields.Number("value");
        var (valid, expected) = unit switch
        {
            "percent" when setting is Setting.RecallHighPercent or Setting.TestLoadHighPercent => (value is >= 100 and <= 200, "from 100 to 200"),
            "percent" => (value is > 0 and <= 100, "above 0 and at most 100"),
            "MW" or "seconds" => (value is >= 0 and <= 100_000, "from 0 to 100000"),
            "years" => (decimal.IsInteger(value) && value is >= 1 and <= 100, "a whole number from 1 to 100"),
            _ => (decimal.IsInteger(value) && value is >= 1 and <= 1000, "a whole number from 1 to 1000"),
        };
        return valid ? value : throw fields.Refuse("value", $"{setting.Name()} is {Say.Number(value)}; it must be {expected}.");
    }
}
