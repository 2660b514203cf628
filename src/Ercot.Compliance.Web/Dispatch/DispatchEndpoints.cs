using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Reports;
using Ercot.Compliance.Reports.Dispatch;

namespace Ercot.Compliance.Web.Dispatch;

public static class DispatchEndpoints
{
    private const string Formats = "table csv html pdf xlsx";

    [WolverineGet("/api/v1/dispatch")]
    [Answers<DispatchReview>(
        "The dispatch checks on ERCOT's files: the last month on record, unless from is given.", "qse from cop_from format",
        Takes.Moment, Formats = Formats)]
    public static Task<IResult> OfFleet(HttpContext http) =>
        http.AnswerAsync(async visit => await ReviewAsync(visit, await visit.Scope.QuestionAsync(), visit.Address.Date("cop_from")));

    [WolverineGet("/api/v1/resources/{resource}/dispatch")]
    [Answers<DispatchReview>("The dispatch checks on all of a Resource's days in ERCOT's files.", "from format", Takes.Moment, Formats = Formats)]
    public static Task<IResult> OfResource(HttpContext http) =>
        http.AnswerAsync(async visit => await ReviewAsync(visit, (await visit.Scope.ResourceAsync()).Question));

    private static async Task<Download> ReviewAsync(Visit visit, Question question, LocalDate? planFrom = null)
    {
        var format = visit.Address.Choice<Format>("format") ?? Format.Json;
        if (planFrom is not null && visit.Address.KnownAt is not null)
        {
            // It reaches past the day asked, up to which alone a QSE's earlier periods are held against today's.
            throw new BadHttpRequestException("Give cop_from or known_at, not both.");
        }

        var review = await (await visit.ViewAsync()).DispatchAsync(question, visit.Cancellation, planFrom);
        return Download.Of("dispatch", format, DispatchReviewFile.Render(review, format));
    }
}
