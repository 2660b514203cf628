using System.Text.Json;

namespace Ercot.Compliance.Domain.Text;

/// <summary>The spelling of enum values in files, JSON and the ledger: <c>TestPassed</c> is <c>test-passed</c>.</summary>
internal static class Names
{
    public static string Name<T>(this T value) where T : struct, Enum => Spellings<T>.ByValue[value];

    /// <summary>The same for a value whose type is not known.</summary>
    public static string Spelled(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static T? Find<T>(string name) where T : struct, Enum =>
        Spellings<T>.ByName.TryGetValue(name, out var value) ? value : null;

    public static IEnumerable<string> All<T>() where T : struct, Enum => Enum.GetValues<T>().Select(Name);

    /// <summary>The name of a value, table or column as people write it: <c>rrs-deployment</c> is "RRS deployment".</summary>
    public static string Words(string name) => string.Join(' ', name.Split('-', '_').Select(word => word switch
    {
        "dc" or "ecrs" or "eea" or "ercot" or "ffr" or "hsl" or "lsl" or "mw" or "ontest" or "qse" or "rrs" or "rstd" or "tre" =>
            word.ToUpperInvariant(),
        "hz" => "Hz",
        "nonspin" => "Non-Spin",
        "regulation" => "Regulation",
        _ => word,
    })).Replace("base point", "Base Point");

    private static class Spellings<T> where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue =
            Enum.GetValues<T>().ToDictionary(value => value, value => Spelled(value));

        public static readonly Dictionary<string, T> ByName =
            ByValue.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
    }
}
