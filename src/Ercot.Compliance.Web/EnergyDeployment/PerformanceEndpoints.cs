using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Frequency;
using Ercot.Compliance.Ledger.Metering;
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
    [Answers<IntervalEvidence[]>("The five-minute intervals behind a Resource's performance.", "qse from", Takes.Moment, Takes.Rows)]
    public static Task<IResult> Intervals(HttpContext http) =>
        http.RowsAsync(visit => visit.Scope.ListAsync((view, question) => view.IntervalsAsync(question, visit.Cancellation)));

    [WolverinePost("/api/v1/frequency"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<FrequencyDeviation[]>(
        "Finds the frequency deviations that can leave intervals unscored. It records nothing.", Takes.Telemetry, "rulebook format",
        Formats = "csv")]
    public static Task<IResult> Frequency(HttpContext http) => http.CalculateAsync((visit, inputs, reading) =>
    {
        var rulebook = visit.Address.WhatIf ?? BuiltInRulebooks.InForce;
        if (!rulebook.Applies(Rule.EnergyDeployment))
        {
            throw new RefusedException($"The rulebook {rulebook.Name} has no rule on frequency deviations. Leave out rulebook.");
        }

        var warnings = new FaultList();
        var readings = FrequencyFiles.Read(inputs, reading, warnings, visit.Cancellation);
        return (Replies.Whole(visit, FrequencyDeviation.Find(readings, rulebook)), warnings);
    });
}
