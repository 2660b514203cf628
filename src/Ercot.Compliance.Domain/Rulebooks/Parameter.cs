using System.Collections.Immutable;
using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>A rulebook's number, with the days on which it changes, in order.</summary>
internal sealed record Parameter(decimal Value, string Unit, string Paragraph, ImmutableArray<ParameterChange> Changes)
{
    /// <summary>ERCOT sets the value outside the Protocols, and we have not seen it. Dated changes are the user's own.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Unconfirmed { get; init; }

    /// <summary>Until its first change it is the other parameter, whose value it shows.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Setting? Follows { get; init; }

    public bool IsSetOn(LocalDate day) => Follows is null || Changes.Any(change => change.From <= day);

    public bool IsUnconfirmedOn(LocalDate day) => Unconfirmed && !Changes.Any(change => change.From <= day);

    /// <summary>What follows its amount in a list: that it is unconfirmed, and its changes.</summary>
    public string Remarks() =>
        (Follows is { } other ? $" (follows {other.Name()})" : "") + (Unconfirmed ? " (unconfirmed)" : "")
        + string.Concat(Changes.Select(change => $", {Say.Number(change.Value)} from {change.From.Iso()}"));

    public decimal On(LocalDate day)
    {
        var value = Value;
        foreach (var change in Changes)
        {
            value = change.From <= day ? change.Value : value;
        }

        return value;
    }
}

internal sealed record ParameterChange(LocalDate From, decimal Value);

/// <summary>The value that a rule read when it decided.</summary>
internal sealed record ParameterUse(Setting Name, decimal Value)
{
    public int Whole() => (int)Value;

    public override string ToString() => Say.Number(Value);
}
