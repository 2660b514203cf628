using System.Collections.Immutable;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>The rules and services that apply, with their parameters, paragraphs and Readings. Whatever it extends is already merged in.</summary>
internal sealed record Rulebook(
    string Name,
    string Title,
    string? Extends,
    IReadOnlyDictionary<Setting, Parameter> Parameters,
    IReadOnlyDictionary<Clause, string> Paragraphs,
    ImmutableArray<Reading> Readings)
{
    public required ImmutableArray<Rule> Rules { get; init; }

    public required ImmutableArray<Service> Services { get; init; }

    /// <summary>The first day whose performance it judges; null when it judges any day.</summary>
    public LocalDate? InForceFrom { get; init; }

    /// <summary>Those that ERCOT has named, beyond the yearly ones.</summary>
    public ImmutableArray<LocalDate> Holidays { get; init; } = [];

    public Parameter this[Setting setting] => Parameters[setting];

    /// <summary>A rulebook that lacks a parameter, or has not set it by then, gives the one that it follows.</summary>
    public ParameterUse On(LocalDate day, Setting setting) =>
        setting.Leader() is { } other && Parameters.GetValueOrDefault(setting)?.IsSetOn(day) != true
            ? On(day, other)
            : new(setting, Parameters[setting].On(day));

    /// <summary>With each parameter that follows another showing that one's value.</summary>
    public Rulebook InStep() => this with
    {
        Parameters = Parameters.ToDictionary(pair => pair.Key, pair =>
            pair.Value.Follows is { } other ? pair.Value with { Value = this[other].Value, Unconfirmed = this[other].Unconfirmed } : pair.Value),
    };

    public bool Applies(Rule rule) => Rules.Contains(rule);

    public bool IsInForce(Instant at) => InForceFrom is not { } from || at >= from.Start();

    /// <summary>A sentence for anything dated before the rulebook came into force; null from then on.</summary>
    public string? NotYetInForce(Instant at) =>
        IsInForce(at) ? null : $"{Name} is the rule only from {InForceFrom?.Iso()} and judges no performance before that day.";

    /// <summary>The values among those read that nobody has confirmed.</summary>
    public List<ParameterUse> Unconfirmed(LocalDate day, IEnumerable<ParameterUse> used) =>
        [.. used.Where(use => Parameters[use.Name].IsUnconfirmedOn(day))];

    /// <summary>A sentence to append, with its leading space, to a result that rests on unconfirmed values; otherwise empty.</summary>
    public string Caveat(LocalDate day, IEnumerable<ParameterUse> used) => Unconfirmed(day, used) is { Count: > 0 } unconfirmed
        ? $" Unconfirmed: {Say.List(unconfirmed.Select(use => $"{use.Name.Name()} = {use}"))}; set ERCOT's posted values in your own rulebook."
        : "";
}

/// <summary>A choice of ours where the Protocols are silent or disagree with themselves.</summary>
internal sealed record Reading(string Paragraph, string Text);
