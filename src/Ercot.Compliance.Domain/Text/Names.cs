using System.Text.Json;

namespace Ercot.Compliance.Domain.Text;

/// <summary>The spelling of enum values in files, JSON and the ledger: <c>TestPassed</c> is <c>test-passed</c>.</summary>
internal static class Names
{
    public static string Name<T>(this T value) where T : struct, Enum => Spellings<T>.ByValue[value];

    public static T? Find<T>(string name) where T : struct, Enum =>
        Spellings<T>.ByName.TryGetValue(name, out var value) ? value : null;

    public static IEnumerable<string> All<T>() where T : struct, Enum => Enum.GetValues<T>().Select(Name);

    private static class Spellings<T> where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue =
            Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> ByName =
            ByValue.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
    }
}
