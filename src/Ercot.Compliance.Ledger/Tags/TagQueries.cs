using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Tags;

/// <summary>A row of the tags table, as it is listed.</summary>
internal sealed record TagRow(
    string Tag, string Resource, string Field, string? Unit, decimal? Scale, int? HoldSeconds, decimal? Missing, string? States)
{
    public static TagRow Of(OwnedTag owned)
    {
        var (resource, tag) = owned;
        return new(tag.Name, resource, Domain.Facts.Tag.Column(tag.Field), tag.Unit, tag.Scale, tag.HoldSeconds, tag.Missing, tag.States);
    }
}

/// <summary>The tags table. A Resource's tags are among its facts, and those for every Resource have a stream of their own.</summary>
internal static class TagQueries
{
    /// <summary>For a reader, which works on a thread of its own and asks only if it meets an export.</summary>
    public static Func<IReadOnlyList<OwnedTag>> Fetcher(Func<Task<Database>> database, CancellationToken cancellation)
    {
        return () => FetchAsync().GetAwaiter().GetResult();

        async Task<List<OwnedTag>> FetchAsync()
        {
            await using var view = await LedgerView.OpenAsync(await database(), null, null, cancellation);
            var own = await view.Session.Connection.TaggedRowsAsync(cancellation).SelectMany(row => Of(row.Document())).ToListAsync(cancellation);
            return [.. own, .. await SharedAsync(view.Session, view.Position, cancellation)];
        }
    }

    /// <summary>A QSE has those that were recorded while it had the Resource. One for every Resource is nobody's secret.</summary>
    public static async Task<List<OwnedTag>> TagsAsync(this LedgerView view, Question question, CancellationToken cancellation) =>
    [
        .. await SharedAsync(view.Session, view.Position, cancellation),
        .. from tracked in await view.ResourcesAsync(question, cancellation)
           from owned in Of(tracked.Document)
           where Question.Fits(question.Qse, tracked.Resource.QseAt(owned.Tag.At))
           select owned,
    ];

    private static IEnumerable<OwnedTag> Of(ResourceDocument document) =>
        document.Record.Facts.OfType<Tag>().OrderBy(tag => tag.Field).Select(tag => new OwnedTag(document.Record.FindRegistration()!.Name, tag));

    private static async Task<IEnumerable<OwnedTag>> SharedAsync(IQuerySession session, long position, CancellationToken cancellation) =>
        (await FactLog.LoadAsync(session, StreamKeys.Tags, position, cancellation)).Facts.Select(fact => new OwnedTag(Tag.EveryResource, (Tag)fact));
}
