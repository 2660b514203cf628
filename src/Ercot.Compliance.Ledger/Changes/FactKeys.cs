namespace Ercot.Compliance.Ledger.Changes;

internal static class FactKeys
{
    /// <summary>The one fact whose key starts so.</summary>
    public static Fact Find(string owner, IReadOnlyList<Fact> facts, string key)
    {
        var matches = facts.Where(fact => key != "" && fact.Key().StartsWith(key, StringComparison.OrdinalIgnoreCase)).ToList();

        // One tag's whole name can be the start of another's.
        matches = matches.Find(fact => fact is Tag && fact.Key().Length == key.Length) is { } tag ? [tag] : matches;
        return matches switch
        {
            [var fact] => fact,
            [] => throw new NotFoundException(new Message($"{owner} has no standing fact {key}.").Suggesting(key, facts.Select(fact => fact.Key()))),
            _ => throw new RefusedException(
                $"{key} fits {matches.Count} facts of {owner}. Name one:\n"
                + string.Join('\n', matches.Take(FaultList.MostShown).Select(fact => "  " + fact.Key()))),
        };
    }
}
