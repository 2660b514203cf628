using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>A ledger keeps its own copy of a rulebook, which may be older than this release's rules.</summary>
internal static class StoredRulebooks
{
    /// <summary>The first release's rules are the members of <see cref="Rule"/> up to this one.</summary>
    private const Rule LastOfFirstRelease = Rule.Settlement;

    /// <summary>With this release's value for each parameter and paragraph that it lacks; the very same rulebook if it lacks none.</summary>
    public static Rulebook Completed(this Rulebook stored)
    {
        var origin = stored.Origin();
        return origin.Parameters.Keys.All(stored.Parameters.ContainsKey) && origin.Paragraphs.Keys.All(stored.Paragraphs.ContainsKey)
            ? stored
            : (stored with
            {
                Parameters = stored.Parameters.UnionBy(origin.Parameters, pair => pair.Key).ToDictionary(),

                // These describe the rules as this release applies them. A user's copy does not say which of them are its own.
                Paragraphs = stored.IsBuiltIn() ? origin.Paragraphs : stored.Paragraphs.UnionBy(origin.Paragraphs, pair => pair.Key).ToDictionary(),
                Readings = stored.IsBuiltIn() ? origin.Readings : stored.Readings,
            }).InStep();
    }

    /// <summary>Says which rules have come since the copy was adopted, and how to take them up; null if there are none.</summary>
    /// <param name="known">All the rules that there were then, so that one left out by choice is not named. Null for the first release's.</param>
    public static string? NewerRules(this Rulebook stored, IReadOnlyList<Rule>? known)
    {
        var newer = Enum.GetValues<Rule>().Where(rule => known is null ? rule > LastOfFirstRelease : !known.Contains(rule))
            .Where(rule => stored.Origin().Applies(rule)).ToList();
        return newer.Count == 0
            ? null
            : $"This release's {stored.Origin().Name} has rules that the ledger's copy of {stored.Name} lacks, so they are not applied: "
                + $"{Say.List(newer.Select(Names.Name))}. To see what they would change, and then adopt them: "
                + $"ercot-compliance rulebook set {(stored.IsBuiltIn() ? stored.Name : "FILE")} --reason TEXT";
    }

    private static bool IsBuiltIn(this Rulebook rulebook) => BuiltInRulebooks.Names.Contains(rulebook.Name);

    private static Rulebook Origin(this Rulebook rulebook) => BuiltInRulebooks.Find(rulebook.IsBuiltIn() ? rulebook.Name : rulebook.Extends!)!;
}
