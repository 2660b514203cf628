using System.Collections.Concurrent;

namespace Ercot.Compliance.Domain.Rulebooks;

internal static class BuiltInRulebooks
{
    private static readonly ConcurrentDictionary<string, Rulebook> Parsed = new();

    public static IReadOnlyList<string> Names { get; } = ["nodal", "nodal-two-strike", "nodal-2026"];

    public static Rulebook Default => Parsed.GetOrAdd(Names[0], Parse);

    public static Rulebook InForce => Parsed.GetOrAdd(Names[^1], Parse);

    public static Rulebook? Find(string name) => Names.Contains(name) ? Parsed.GetOrAdd(name, Parse) : null;

    private static Rulebook Parse(string name)
    {
        var file = $"{name}.yaml";
        using var reader = new StreamReader(typeof(Rulebook).Assembly.GetManifestResourceStream(file)!);
        return RulebookYaml.ParseBuiltIn(reader.ReadToEnd(), file);
    }
}
