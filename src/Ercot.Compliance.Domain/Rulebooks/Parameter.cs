using System.Collections.Immutable;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>A rulebook's number, with the days on which it changes, in order.</summary>
internal sealed record Parameter(decimal Value, string Unit, string Paragraph, ImmutableArray<ParameterChange> Changes)
{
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

    public override string ToString() => Text.Say.Number(Value);
}
