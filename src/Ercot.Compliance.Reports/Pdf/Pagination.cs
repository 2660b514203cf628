namespace Ercot.Compliance.Reports.Pdf;

internal static class Pagination
{
    public static List<List<Strip>> Break(IReadOnlyList<Strip> strips, double pageHeight)
    {
        // The height of each strip with all that it is kept with.
        var kept = new double[strips.Count + 1];
        for (var i = strips.Count - 1; i >= 0; i--)
        {
            kept[i] = strips[i].Height + (strips[i].KeepWithNext ? kept[i + 1] : 0);
        }

        List<List<Strip>> pages = [[]];
        var used = 0.0;
        foreach (var (i, strip) in strips.Index())
        {
            // A run that would fill most of a page is split where it falls, since moving it would only leave a hole.
            var startsRun = i == 0 || !strips[i - 1].KeepWithNext;
            var needed = startsRun && kept[i] <= pageHeight / 2 ? kept[i] : strip.Height;
            if (used + needed > pageHeight && (strip.Draw is not null || strip.KeepWithNext))
            {
                pages.Add([.. strip.Continuation]);
                used = strip.Continuation.Sum(header => header.Height);
            }

            if (used > 0 || strip.Draw is not null)
            {
                pages[^1].Add(strip);
                used += strip.Height;
            }
        }

        return pages;
    }
}
