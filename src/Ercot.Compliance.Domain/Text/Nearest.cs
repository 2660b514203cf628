namespace Ercot.Compliance.Domain.Text;

/// <summary>Finds the known name that a mistyped one most resembles.</summary>
internal static class Nearest
{
    private const int LongestCompared = 128;

    public static string? To(string name, IEnumerable<string> known) =>
        known.Order(StringComparer.Ordinal).MinBy(candidate => EditDistance(Comparable(name), Comparable(candidate)));

    private static string Comparable(string name) => name[..Math.Min(name.Length, LongestCompared)].ToUpperInvariant();

    private static int EditDistance(string first, string second)
    {
        var row = Enumerable.Range(0, second.Length + 1).ToArray();
        for (var i = 0; i < first.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 0; j < second.Length; j++)
            {
                var substituted = diagonal + (first[i] == second[j] ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.Min(substituted, Math.Min(row[j], diagonal) + 1);
            }
        }

        return row[^1];
    }
}
