using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>Gets Resources' documents, from the projection or by replay.</summary>
internal static class ResourceReads
{
    /// <summary>The projected document of each stream; an empty one where there is none. Each is parsed while the next arrives.</summary>
    public static async Task<Dictionary<string, ResourceDocument>> DocumentsAsync(
        this IQuerySession session, IEnumerable<string> streams, CancellationToken cancellation)
    {
        var documents = streams.Distinct().ToDictionary(stream => stream, ResourceDocument.Empty);
        List<Task<ResourceDocument>> parsing = [];
        await foreach (var row in session.Connection.ResourceRowsAsync([.. documents.Keys], cancellation))
        {
            parsing.Add(Task.Run(row.Document, cancellation));
        }

        foreach (var document in await Task.WhenAll(parsing))
        {
            documents[document.Id] = document;
        }

        return documents;
    }

    public static async Task<ResourceDocument> DocumentAsync(this IQuerySession session, string stream, CancellationToken cancellation) =>
        (await session.DocumentsAsync([stream], cancellation))[stream];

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
        await session.DocumentAsync(StreamKeys.Resource(name), cancellation) is var document
        && document.Record.FindRegistration() is not null
            ? document
            : throw Unknown(name, await session.Connection.ResourceNamesAsync(cancellation));

    public static NotFoundException Unknown(string name, IEnumerable<string> known) =>
        new(new Message($"No Resource is registered as {name}.").Suggesting(name, known));
}
