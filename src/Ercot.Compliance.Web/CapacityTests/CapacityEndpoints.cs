using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Ledger.CapacityTests;

namespace Ercot.Compliance.Web.CapacityTests;

public static class CapacityEndpoints
{
    private const string Filters = "resource qse " + Takes.Moment;

    [WolverineGet("/api/v1/capacity/tests")]
    [Answers<JudgedTest[]>("Unannounced capacity tests with their results, flags and output, oldest first.", Filters, "from", Takes.Rows)]
    public static Task<IResult> Tests(HttpContext http) =>
        http.RowsAsync(visit => visit.Scope.ListAsync((view, question) => view.CapacityTestsAsync(question, visit.Cancellation)));

    [WolverineGet("/api/v1/capacity/season")]
    [Answers<SeasonHsl[]>("Each generator's HSL for the Season of the day asked, and who filed late.", Filters, Takes.Rows)]
    public static Task<IResult> Season(HttpContext http) =>
        http.RowsAsync(visit => visit.Scope.ListAsync((view, question) => view.SeasonHslsAsync(question, visit.Cancellation)));

    [WolverineGet("/api/v1/capacity/duties")]
    [Answers<Duty[]>("Filings, forms, retests and checks of loads: done, late or still to do.", Filters, "from state", Takes.Rows)]
    public static Task<IResult> Duties(HttpContext http) => http.RowsAsync(async visit =>
    {
        var state = visit.Address.Choice<DutyState>("state");
        var duties = await visit.Scope.ListAsync((view, question) => view.CapacityDutiesAsync(question, visit.Cancellation));
        return duties.FindAll(duty => (state ?? duty.State) == duty.State);
    });

    [WolverineGet("/api/v1/capacity/rstd/{month}")]
    [Answers<MissedRstd[]>("The units that missed their RSTD in a month.", Filters, Takes.Rows)]
    public static Task<IResult> MissedRstd(HttpContext http) => http.RowsAsync(visit => visit.Scope.ListAsync((view, question) =>
        view.MissedRstdAsync(visit.Address.Month("month") ?? question.AsOf.ToYearMonth(), question, visit.Cancellation)));

    [WolverineGet("/api/v1/capacity/years")]
    [Answers<YearSummary[]>("Each calendar year's tests in sum, without retests.", Filters, "year", Takes.Rows)]
    public static Task<IResult> Years(HttpContext http) => http.RowsAsync(visit => visit.Scope.ListAsync<YearSummary>(async (view, question) =>
        visit.Address.Count("year") is { } year
            ? [await view.CapacityYearAsync(year, question, visit.Cancellation)]
            : [.. (await view.CapacityTestsAsync(question, visit.Cancellation)).GroupBy(test => test.At.Day().Year, YearSummary.Of)]));
}
