using System.Collections.Immutable;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>A complete set of parameters, paragraphs and Readings, with whatever it extends already merged in.</summary>
internal sealed record Rulebook(
    string Name,
    string Title,
    string? Extends,
    IReadOnlyDictionary<Setting, Parameter> Parameters,
    IReadOnlyDictionary<Clause, string> Paragraphs,
    ImmutableArray<Reading> Readings)
{
    public Parameter this[Setting setting] => Parameters[setting];

    public ParameterUse On(LocalDate day, Setting setting) => new(setting, Parameters[setting].On(day));
}

/// <summary>A choice of ours where the Protocols are silent or disagree with themselves.</summary>
internal sealed record Reading(string Paragraph, string Text);
