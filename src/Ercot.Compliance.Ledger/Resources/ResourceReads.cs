using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>Gets Resources' documents, from the projection or by replay.</summary>
internal static class ResourceReads
{
    private const string NamePath = "'$.record.facts[*].name'";

    /// <summary>The projected document of each stream; an empty one where there is none.</summary>
    public static Task<Dictionary<string, ResourceDocument>> DocumentsAsync(
        this IQuerySession session, IEnumerable<string> streams, CancellationToken cancellation) =>
        session.LoadOrEmptyAsync(Projections.ResourceTable, streams, ResourceDocument.Empty, cancellation);

    public static async Task<List<ResourceDocument>> AllDocumentsAsync(this IQuerySession session, CancellationToken cancellation)
    {
        var streams = await session.StreamsAsync(StreamKeys.ResourcePrefix, cancellation);
        return [.. (await session.DocumentsAsync(streams, cancellation)).Values];
    }

    public static async Task<ResourceDocument> ReplayAsync(
        this IQuerySession session, string stream, long position, Rulebook rulebook, CancellationToken cancellation) =>
        ResourceDocument.Empty(stream).Apply(await session.EventsAsync(stream, position, cancellation), rulebook);

    /// <summary>The projected document of a registered Resource, or a refusal with the nearest name.</summary>
    public static async Task<ResourceDocument> RequireAsync(this IQuerySession session, string name, CancellationToken cancellation) =>
        await session.LoadAsync<ResourceDocument>(StreamKeys.Resource(name), cancellation) is { } document
        && document.Record.FindRegistration() is not null
            ? document
            : throw Unknown(name, await session.ResourceNamesAsync(cancellation));

    public static NotFoundException Unknown(string name, IEnumerable<string> known) =>
        new($"No Resource is registered as {name}.{Nearest.Hint(name, known)}");

    public static ValueTask<List<string>> ResourceNamesAsync(this IQuerySession session, CancellationToken cancellation) =>
        session.Connection.RowsAsync(
            $"select jsonb_build_array(jsonb_path_query_first(data, {NamePath})) ->> 0 from {Projections.ResourceTable} where data @? {NamePath}",
            [], row => row.GetString(0), cancellation).ToListAsync(cancellation);
}
