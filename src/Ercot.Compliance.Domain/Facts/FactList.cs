using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>
/// A Resource's facts. Deployments come to outnumber the rest by far, and most work needs none of them, so a list may put off
/// unpacking them until one is asked for.
/// </summary>
[CollectionBuilder(typeof(FactList), nameof(Of))]
internal sealed class FactList(ImmutableArray<Fact> butDeployments, Func<Fact[]> unpack) : IReadOnlyList<Fact>
{
    private Fact[]? all;

    public static FactList None { get; } = new([], () => []);

    public ImmutableArray<Fact> ButDeployments => butDeployments;

    public int Count => All.Length;

    private Fact[] All => LazyInitializer.EnsureInitialized(ref all, unpack);

    public Fact this[int index] => All[index];

    public static FactList Of(ReadOnlySpan<Fact> facts)
    {
        var all = facts.ToArray();
        return all.Length == 0 ? None : new([.. all.Where(fact => fact is not Deployment)], () => all);
    }

    /// <summary>The same as LINQ's, but it leaves deployments packed unless they are of the type.</summary>
    public IEnumerable<T> OfType<T>() where T : Fact => typeof(T).IsAssignableFrom(typeof(Deployment)) ? All.OfType<T>() : butDeployments.OfType<T>();

    public IEnumerator<Fact> GetEnumerator() => All.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
