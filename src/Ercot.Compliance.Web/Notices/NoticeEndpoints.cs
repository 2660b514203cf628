using Ercot.Compliance.Domain.Deadlines;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Delivery;

namespace Ercot.Compliance.Web.Notices;

public static class NoticeEndpoints
{
    [WolverineGet("/api/v1/notices")]
    [Answers<NoticeSummary[]>("Who was told what, and whether it arrived.", "resource qse state known_at", Takes.Rows)]
    public static Task<IResult> List(HttpContext http) => http.RowsAsync(visit => visit.Scope.ListAsync((view, question) =>
        view.NoticesAsync(question, visit.Address.Choice<NoticeState>("state"), visit.Cancellation)));

    [WolverinePost("/api/v1/notices/retry")]
    [Answers<NoticesQueued>("Tries the pending and failed notices, or one of them, again now.", "id")]
    public static Task<IResult> Retry(HttpContext http) =>
        http.AnswerAsync(visit => visit.RunAsync(new RetryNotices { NoticeId = visit.Address.Text("id") }));

    [WolverineGet("/api/v1/contacts")]
    [Answers<Contact[]>("Where notices go.", "known_at", Takes.Rows)]
    public static Task<IResult> Contacts(HttpContext http) => http.RowsAsync(visit => visit.Scope.ContactsAsync());

    [WolverineGet("/api/v1/due")]
    [Answers<Deadline[]>(
        "What is coming: terms ending, days to ask for an exemption, reports to issue.", Takes.Question, "days", Takes.Rows, Formats = "ics")]
    public static Task<IResult> Due(HttpContext http) => http.AnswerAsync(async visit =>
        visit.Address.Text("format") == "ics" ? await visit.CalendarAsync() : Replies.Page(visit, await visit.DueAsync()));
}
