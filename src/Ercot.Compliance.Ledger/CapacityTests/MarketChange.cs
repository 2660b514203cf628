using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Marten;

namespace Ercot.Compliance.Ledger.CapacityTests;

/// <summary>All of one Resource's capacity tests, before and after a commit.</summary>
internal sealed record TestsChange(string Resource, List<JudgedTest> Before, List<JudgedTest> After);

/// <summary>Every Resource before and after a commit, since one's capacity test can be flagged on account of another.</summary>
internal sealed record MarketChange(List<Resource> Before, List<Resource> After)
{
    /// <summary>Null, with nothing read, when the commit cannot change any test.</summary>
    public static async Task<MarketChange?> LoadAsync(
        IQuerySession session, IReadOnlyList<ResourceChange> changes, Rulebook before, Rulebook after, CancellationToken cancellation)
    {
        if (ReferenceEquals(before, after) && !changes.Any(change =>
            !Capacity(change.Before).SequenceEqual(Capacity(change.After)) || (Capacity(change.After).Any() && change.MayMove())))
        {
            return null;
        }

        var others = await session.AllDocumentsAsync(cancellation);
        return new(Market(change => change.Before, before), Market(change => change.After, after));

        List<Resource> Market(Func<ResourceChange, ResourceDocument> side, Rulebook rulebook) =>
            changes.Select(side).UnionBy(others, document => document.Id).Where(document => Capacity(document).Any()).Judged(rulebook);

        static IEnumerable<CapacityFact> Capacity(ResourceDocument document) => document.Record.Facts.OfType<CapacityFact>();
    }

    /// <summary>The Resources with a test that is judged or flagged otherwise than before.</summary>
    public List<TestsChange> ChangedTests()
    {
        var (before, after) = (ByResource(Before), ByResource(After));
        return
        [
            .. after.Concat(before).Select(tests => tests.Key).Distinct(StringComparer.OrdinalIgnoreCase)
                .Where(name => !before[name].Select(TestStatements.AsReported).SequenceEqual(after[name].Select(TestStatements.AsReported)))
                .Select(name => new TestsChange(name, [.. before[name]], [.. after[name]])),
        ];

        static ILookup<string, JudgedTest> ByResource(List<Resource> market) =>
            JudgedTests.Of(market, new(null, null), market).ToLookup(test => test.Resource, StringComparer.OrdinalIgnoreCase);
    }

    public bool AltersTests(YearMonth month) => !Stated(Before, month).SequenceEqual(Stated(After, month));

    private static IEnumerable<(string, string, string)> Stated(List<Resource> market, YearMonth month) =>
        JudgedTests.Of(market, month.Span(), market).Select(TestStatements.AsReported);
}
