using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Tags;

/// <summary>What tags need of an import or a withdrawal beyond what any fact does.</summary>
internal static class TagImport
{
    private const string Owner = "The table of tags for every Resource";

    public static bool IsKey(string key) => key.StartsWith("tag", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Dates the batch's tags, records those for every Resource, and holds the tags that read its exports to those that will stand.
    /// </summary>
    /// <param name="documents">Of the batch's Resources.</param>
    public static async Task PlanAsync(
        Commit commit, FactBatch batch, Dictionary<string, ResourceDocument> documents, Review review, Instant now, CancellationToken cancellation)
    {
        foreach (var rows in batch.Resources.Select(part => part.Facts).Append(batch.SharedTags))
        {
            for (var index = 0; index < rows.Count; index++)
            {
                rows[index] = rows[index].Value is Tag tag ? new(tag with { At = now }, rows[index].Source) : rows[index];
            }
        }

        if (batch.SharedTags.Count + batch.TagsUsed.Count == 0)
        {
            return;
        }

        var shared = await FactLog.LoadAsync(commit.Session, StreamKeys.Tags, long.MaxValue, cancellation);
        foreach (var (tag, source) in review.NewFacts(Owner, batch.SharedTags, shared.Facts, shared.Voided.Values))
        {
            commit.Append(StreamKeys.Tags, new FactRecorded(tag, source));
        }

        // Files are read before the writer's turn comes, and a tags table beside them may hold a row that was withdrawn.
        var given = batch.Tags().Select(row => row.Value.Identity).ToHashSet();
        foreach (var (used, source) in batch.TagsUsed)
        {
            var document = used.IsShared ? null : documents.GetValueOrDefault(StreamKeys.Resource(used.Resource));
            var (standing, voided) =
                document is null ? (shared.Facts, shared.Voided.Values.AsEnumerable()) : (document.Record.Facts.OfType<Tag>(), document.Voided);
            var stands =
                given.Contains(used.Identity) ? review.Correcting || !voided.Any(used.Tag.SameValuesAs) : standing.Any(used.Tag.SameValuesAs);
            if (!stands && (used.IsShared || document is not null))
            {
                review.Faults.Add(new Fault(
                    source, null, null,
                    $"It was read by the tag {used.Tag.Name} of {used.Resource}, which has been withdrawn or corrected. "
                    + "Import it again without that row."));
            }
        }
    }

    /// <summary>Of a tag for every Resource. What it has read stays as it was recorded.</summary>
    public static async Task<(List<ResourceChange> Changes, string Description)> WithdrawAsync(
        Commit commit, string key, CancellationToken cancellation)
    {
        var tag = FactKeys.Find(Owner, [.. (await FactLog.LoadAsync(commit.Session, StreamKeys.Tags, long.MaxValue, cancellation)).Facts], key);
        commit.Append(StreamKeys.Tags, new FactVoided(tag.Key()));
        return ([], tag.InWords());
    }
}
