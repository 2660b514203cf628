using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Batches;

/// <summary>
/// What one import read, row for row. Repeats, conflicts and unknown Resources are still in it: only the ledger can tell them.
/// </summary>
internal sealed class FactBatch
{
    private readonly Dictionary<string, ResourceBatch> resources = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyCollection<ResourceBatch> Resources => resources.Values;

    public List<SourceFile> Files { get; } = [];

    public List<Sourced<Contact>> Contacts { get; } = [];

    /// <summary>The periods that were given for every Resource.</summary>
    public List<Sourced<Fact>> SystemPeriods { get; } = [];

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

    /// <summary>Forgets a Resource that nothing is left of, as when a reissue has dropped it.</summary>
    public void ForgetIfEmpty(string resource)
    {
        if (resources.GetValueOrDefault(resource) is { Facts.Count: 0, Hours.Count: 0, Samples.Count: 0 })
        {
            resources.Remove(resource);
        }
    }
}

internal sealed record ResourceBatch(string Name, Source FirstSeen)
{
    public List<Sourced<Fact>> Facts { get; } = [];

    /// <summary>Rows of the regulation-hours table, by file.</summary>
    public Dictionary<string, List<HourScore>> Hours { get; } = [];

    /// <summary>Rows of the telemetry table, by file.</summary>
    public Dictionary<string, List<Sample>> Samples { get; } = [];

    /// <summary>The optional columns of those rows that have any, by file and line.</summary>
    public Dictionary<Source, SampleConditions> Conditions { get; } = [];
}
