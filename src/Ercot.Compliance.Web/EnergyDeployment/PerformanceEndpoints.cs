using Ercot.Compliance.Domain.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Frequency;
using Ercot.Compliance.Ledger.Telemetry;
using Ercot.Compliance.Web.Hosting;
using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.EnergyDeployment;

public static class PerformanceEndpoints
{
    [WolverineGet("/api/v1/performance")]
    [Answers<EnergyMonth[]>("Energy deployment performance by month, under the rules in force.", "resource qse from", Takes.Moment, Takes.Rows)]
    public static Task<IResult> Months(HttpContext http) => http.RowsAsync(async visit =>
    {
        var months = await visit.Scope.ListAsync((view, question) => view.EnergyMonthsAsync(question, visit.Cancellation));
        return await visit.Scope.WhollyOwnAsync(months, month => (month.Resource, month.Month.Span()));
    });

    [WolverineGet("/api/v1/resources/{resource}/intervals")]
    [Answers<IntervalEvidence[]>("The five-minute intervals behind a Resource's performance.", "from", Takes.Moment, Takes.Rows)]
    public static Task<IResult> Intervals(HttpContext http) =>
        http.RowsAsync(visit => visit.Scope.ListAsync((view, question) => view.IntervalsAsync(question, visit.Cancellation)));

    [WolverinePost("/api/v1/frequency"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<FrequencyDeviation[]>("Finds the frequency deviations that can leave intervals unscored. It records nothing.", Takes.Reading)]
    public static Task<IResult> Frequency(HttpContext http) => http.CalculateAsync((visit, inputs, reading) =>
    {
        var warnings = new FaultList();
        return (FrequencyDeviation.Find(FrequencyFiles.Read(inputs, reading, warnings, visit.Cancellation), BuiltInRulebooks.InForce), warnings);
    });
}
