using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Batches;

/// <summary>
/// What one import read, row for row. Repeats, conflicts and unknown Resources are still in it: only the ledger can tell them.
/// </summary>
/// <param name="scratch">Gives a temporary file for its samples. Without one they stay in memory.</param>
internal sealed class FactBatch(Func<Stream>? scratch = null) : IDisposable
{
    private readonly Dictionary<string, ResourceBatch> resources = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyCollection<ResourceBatch> Resources => resources.Values;

    public List<SourceFile> Files { get; } = [];

    public SampleSpool Spool { get; } = new(scratch ?? (() => new MemoryStream()));

    /// <summary>For each file whose samples were joined from tags, the version of the tags table that read it. Its blocks say so.</summary>
    public Dictionary<string, string> TagsVersions { get; } = [];

    public List<Sourced<Contact>> Contacts { get; } = [];

    /// <summary>The periods that were given for every Resource.</summary>
    public List<Sourced<Fact>> SystemPeriods { get; } = [];

    /// <summary>The tags that were given for every Resource.</summary>
    public List<Sourced<Fact>> SharedTags { get; } = [];

    /// <summary>The tags by which exports were read, whether the batch or the ledger gave them.</summary>
    public List<Sourced<OwnedTag>> TagsUsed { get; } = [];

    public DisclosedDays Disclosures { get; } = new();

    /// <summary>Rows that could not be read. With any, nothing is recorded.</summary>
    public FaultList Faults { get; } = new();

    /// <summary>What the user should know, such as members skipped and bad samples left out.</summary>
    public FaultList Warnings { get; } = new();

    /// <summary>The Resource's part of the batch; <paramref name="seenAt"/> is kept from its first mention.</summary>
    public ResourceBatch For(string resource, Source seenAt)
    {
        if (!resources.TryGetValue(resource, out var batch))
        {
            resources[resource] = batch = new(resource, seenAt);
        }

        return batch;
    }

    /// <summary>The rows of its tags tables.</summary>
    public IEnumerable<Sourced<OwnedTag>> Tags() =>
        from owner in resources.Values.Select(part => (part.Name, part.Facts)).Append((Name: Tag.EveryResource, Facts: SharedTags))
        from row in owner.Facts
        where row.Value is Tag
        select new Sourced<OwnedTag>(new(owner.Name, (Tag)row.Value), row.Source);

    /// <summary>Forgets a Resource that nothing is left of, as when a reissue has dropped it.</summary>
    public void ForgetIfEmpty(string resource)
    {
        if (resources.GetValueOrDefault(resource) is { Facts.Count: 0, Hours.Count: 0, Samples.Count: 0 })
        {
            resources.Remove(resource);
        }
    }

    public void Dispose() => Spool.Dispose();
}

internal sealed record ResourceBatch(string Name, Source FirstSeen)
{
    public List<Sourced<Fact>> Facts { get; } = [];

    /// <summary>Rows of the regulation-hours table, by file.</summary>
    public Dictionary<string, List<HourScore>> Hours { get; } = [];

    /// <summary>Telemetry, in the order in which it was read.</summary>
    public List<FiledRun> Samples { get; } = [];

    public List<GivenDay> Days() => GivenDay.Of(Samples);
}
