namespace Ercot.Compliance.Domain.Intake;

/// <summary>How one front end puts messages into words for one reader.</summary>
/// <param name="Advise">Null leaves the advice out.</param>
/// <param name="ColumnMap">What the front end calls the place where columns are given other names.</param>
internal sealed record Phrasing(Func<Advice, string?> Advise, string ColumnMap)
{
    private const int LongestValueShown = 60;

    /// <summary>With no advice and nobody's name, so that it is safe wherever it ends up.</summary>
    public static Phrasing Plain { get; } = new(_ => null, Source.ColumnMap.File);

    /// <summary>The reader may know every Resource, QSE and user.</summary>
    public bool SuggestsNames { get; init; }

    public string Of(Message message)
    {
        var text = message.Advice is { } advice && Advise(advice) is { } words
            ? (advice.Restates ? words : $"{message.Statement} {words}")
            : message.Statement;
        return message.Suggestion is { } nearest && (nearest.IsTerm || SuggestsNames) ? $"{text} The nearest known name is {nearest.Name}." : text;
    }

    public Source Of(Source source) => source == Source.ColumnMap ? new(ColumnMap, 0) : source;

    public string Of(Fault fault)
    {
        var column = fault.Column is null ? "" : $", column {fault.Column}";
        var shown = fault.Value is { Length: > LongestValueShown } ? fault.Value[..LongestValueShown] + "…" : fault.Value;
        return $"{Of(fault.Source)}{column}{(shown is null ? "" : $", value \"{shown}\"")}: {Of(fault.Problem)}";
    }

    public string Of(RefusedException refused) =>
        refused.Reason is { } reason ? Of(reason) : string.Join('\n', Lines(refused.Faults, refused.FaultCount));

    public IReadOnlyList<string> Lines(FaultList faults) => Lines(faults.First, faults.Count);

    private IReadOnlyList<string> Lines(IReadOnlyList<Fault> first, int count) =>
        [.. first.Select(Of), .. count > first.Count ? [$"… and {count - first.Count:N0} more."] : Array.Empty<string>()];
}
