namespace Ercot.Compliance.Domain.Intake;

/// <summary>Something wrong with input, and its place. The problem is a sentence that says what was expected.</summary>
internal sealed record Fault(Source Source, string? Column, string? Value, string Problem)
{
    private const int LongestValueShown = 60;

    public override string ToString()
    {
        var value = Value is null ? "" : $", value \"{(Value.Length > LongestValueShown ? Value[..LongestValueShown] + "…" : Value)}\"";
        return $"{Source}{(Column is null ? "" : $", column {Column}")}{value}: {Problem}";
    }
}
