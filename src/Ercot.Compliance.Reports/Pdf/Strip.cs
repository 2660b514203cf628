namespace Ercot.Compliance.Reports.Pdf;

/// <summary>A band across the page that is never split, such as one line of text.</summary>
/// <param name="Draw">Is given the top of the band. Null for blank space, which is dropped at the top of a page.</param>
internal sealed record Strip(double Height, Action<Canvas, double>? Draw)
{
    public bool KeepWithNext { get; init; }

    /// <summary>What goes above it when it opens a page: its table's header.</summary>
    public IReadOnlyList<Strip> Continuation { get; init; } = [];

    /// <summary>The heading of the section that it opens.</summary>
    public string? Section { get; init; }

    public static Strip Space(double height) => new(height, null);

    public static Strip Rule(int colour, double thickness, double width) =>
        new(thickness, (canvas, top) => canvas.Fill(colour, 0, top, width, thickness));

    /// <summary>On a coloured ground. The ground runs a hair into the next strip, or viewers show a seam between the two.</summary>
    public Strip On(int colour, double width) => this with
    {
        Draw = (canvas, top) =>
        {
            canvas.Fill(colour, 0, top, width, Height + 0.4);
            Draw?.Invoke(canvas, top);
        },
    };
}

internal static class Strips
{
    /// <summary>Kept on one page with whatever follows.</summary>
    public static IEnumerable<Strip> Leading(this IEnumerable<Strip> strips) => strips.Select(strip => strip with { KeepWithNext = true });

    /// <summary>Kept on one page.</summary>
    public static IEnumerable<Strip> Together(this IReadOnlyList<Strip> strips) => strips.SkipLast(1).Leading().Concat(strips.TakeLast(1));
}
