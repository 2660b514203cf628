namespace Ercot.Compliance.Reports.Pdf;

/// <summary>The list of sections in a long document.</summary>
internal static class Contents
{
    private const double Width = 290;

    /// <summary>Pages with the list between the summary and the body. Its page numbers are looked up only when it is drawn.</summary>
    public static List<List<Strip>> Paginate(List<Strip> summary, List<Strip> body, double height)
    {
        List<List<Strip>> pages = [];
        Strip[] list =
        [
            Strip.Space(12),
            new(TextStyle.Heading.LineHeight + 3, (canvas, top) => canvas.Text("Contents", TextStyle.Heading, 0, top)),
            .. body.Select(strip => strip.Section).OfType<string>().Select(section => Line(section, pages)),
        ];
        pages.AddRange(Pagination.Break([.. summary, .. list.Together(), .. body], height));
        return pages;
    }

    private static Strip Line(string section, List<List<Strip>> pages) => new(TextStyle.Body.LineHeight + 1.5, (canvas, top) =>
    {
        var number = $"{pages.FindIndex(page => page.Exists(strip => strip.Section == section)) + 1}";
        canvas.Text(section, TextStyle.Body, 0, top);
        canvas.Text(number, TextStyle.Body, Width - TextStyle.Body.Width(number), top);
    });
}
