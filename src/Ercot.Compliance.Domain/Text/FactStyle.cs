namespace Ercot.Compliance.Domain.Text;

/// <summary>How a fact's figures are written: as a file has them (<c>start_mw 131.2</c>), or in words ("start 131.2 MW").</summary>
internal readonly struct FactStyle(bool inWords)
{
    private static readonly (string Ending, string Unit)[] Units =
        [("_mw", " MW"), ("_mw_per_minute", " MW a minute"), ("_seconds", " s"), ("_hz", " Hz"), ("_percent", "%")];

    public string Of<T>(T value) where T : struct, Enum => inWords ? Names.Words(value.Name()) : value.Name();

    public string Of(Func<string> asInFile, Func<string> words) => inWords ? words() : asInFile();

    /// <summary>For a flag whose "no" says something.</summary>
    public string? Flag(bool? value) => value switch
    {
        null => null,
        true => inWords ? "(yes)" : "Y",
        false => inWords ? "(no)" : "N",
    };

    /// <summary>A colon and the figures that are given; empty when none is.</summary>
    public string Figures(params (string Column, object? Value)[] columns)
    {
        var given = columns.Where(column => column.Value is not (null or false)).ToList();
        return given.Count == 0 ? "" : ": " + string.Join(", ", inWords ? given.Select(InWords) : given.Select(AsInFile));
    }

    private static string AsInFile((string Column, object? Value) figure) => figure.Value switch
    {
        true => figure.Column,
        decimal number => $"{figure.Column} {Say.Number(number)}",
        var other => $"{figure.Column} {other}",
    };

    private static string InWords((string Column, object? Value) figure)
    {
        var (ending, unit) = Units.FirstOrDefault(known => figure.Column.EndsWith(known.Ending, StringComparison.Ordinal), (Ending: "", Unit: ""));
        return figure switch
        {
            ("days", int days) => $"for {Say.Count(days, "day")}",
            ("online_30", var flag) => $"on-line at minute 30 {flag}",
            _ => AsInFile((Names.Words(figure.Column[..^ending.Length]), figure.Value)) + unit,
        };
    }
}
