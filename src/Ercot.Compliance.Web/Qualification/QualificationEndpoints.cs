using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Qualification;

/// <param name="Cursor">Send it as <c>after</c> next time.</param>
/// <param name="More">There may be more at once.</param>
internal sealed record Feed(long Cursor, bool More, IReadOnlyList<FeedItem> Items);

internal sealed record RetestBody(Service Service);

public static class QualificationEndpoints
{
    [WolverineGet("/api/v1/status")]
    [Answers<ServiceStatus[]>("The state of each service, and what lies ahead.", Takes.Question, "state", Takes.Rows)]
    public static Task<IResult> Status(HttpContext http) => http.RowsAsync(async visit =>
    {
        var state = visit.Address.Choice<State>("state");
        return (await visit.Scope.FleetAsync()).SelectMany(row => row.Services).Where(row => (state ?? row.State) == row.State).ToList();
    });

    [WolverineGet("/api/v1/history")]
    [Answers<HistoryEntry[]>("What the rules decided, oldest first.", Takes.Question, "kind reason from", Takes.Rows)]
    public static Task<IResult> History(HttpContext http) => http.RowsAsync(visit => visit.Scope.ListAsync((view, question) =>
        view.HistoryAsync(question, visit.Address.Choices<EntryKind>("kind"), visit.Address.Choice<Reason>("reason"), visit.Cancellation)));

    [WolverineGet("/api/v1/exemption")]
    [Answers<ExemptionOutlook[]>("Whether a request made that day would earn the exemption from testing.", Takes.Question, Takes.Rows)]
    public static Task<IResult> Exemption(HttpContext http) =>
        http.RowsAsync(visit => visit.Scope.ListAsync((view, question) => view.ExemptionAsync(question, visit.Cancellation)));

    [WolverinePost("/api/v1/resources/{resource}/requests"), PostedBy(Role.Officer, Role.Qse)]
    [Answers<Recording>("Requests a retest now, which earns the exemption if the results allow.", "dry_run", Body = typeof(RetestBody))]
    public static Task<IResult> RequestRetest(HttpContext http) => http.AnswerAsync(async visit =>
        await RetestRequest.MakeAsync(visit, await visit.Scope.ResourceAsync(), (await visit.BodyAsync<RetestBody>()).Service));

    [WolverineGet("/api/v1/feed")]
    [Answers<Feed>("Entries as they are added, revised and withdrawn. Nothing ever appears behind a cursor.", "after limit qse")]
    public static Task<IResult> Entries(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var after = visit.Address.Parsed<long>("after", text => long.TryParse(text, out var cursor) && cursor >= 0 ? cursor : null, "a cursor") ?? 0;
        var limit = visit.Address.Count("limit", 1, Replies.MostRows) ?? Replies.UsualRows;
        var items = await visit.Scope.FeedAsync(after, limit);
        return new Feed(items.LastOrDefault()?.Cursor ?? after, items.Count == limit, items.FindAll(item => item.Changes.Count > 0));
    });
}
