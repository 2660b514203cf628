namespace Ercot.Compliance.Domain.Intake;

/// <summary>Something wrong with input, and its place. The problem says what was expected.</summary>
internal sealed record Fault(Source Source, string? Column, string? Value, Message Problem)
{
    public override string ToString() => Phrasing.Plain.Of(this);
}
