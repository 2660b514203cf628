using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Reports;
using Ercot.Compliance.Reports.Dispatch;
using Ercot.Compliance.Web.Hosting;
using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.Dispatch;

public static class DisclosureEndpoints
{
    private enum RunTable
    {
        Limits,
        Monitor,
        Regulation,
    }

    [WolverinePost("/api/v1/audit"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<DispatchReview>(
        "Runs the dispatch checks on ERCOT's SCED, DAM and COP files. It records nothing.",
        Takes.Reading, "qse cop_from rulebook show format", Formats = "table csv html pdf xlsx")]
    public static Task<IResult> Audit(HttpContext http) => http.CalculateAsync((visit, inputs, reading) =>
    {
        var (qse, format) = (visit.Address.Text("qse"), visit.Address.Choice<Format>("format") ?? Format.Json);
        var (observer, table) = visit.Address.Choice<RunTable>("show") is not { } shown ? (null, null)
            : format is Format.Json or Format.Csv ? Tabulate(visit, shown, qse)
            : throw new BadHttpRequestException("show gives json or csv.");
        var (days, warnings) = DisclosureFiles.Read(inputs, reading, observer, visit.Cancellation);
        if (qse is not null && !days.Exists(day => Question.Fits(qse, day.Qse ?? Registration.UnknownQse)))
        {
            throw new NotFoundException($"The files do not name the QSE {qse}.");
        }

        var rulebook = visit.Address.WhatIf ?? BuiltInRulebooks.InForce;
        return (table?.Invoke() ?? Checks(DispatchReview.OfFiles(days, new(rulebook, qse, visit.Address.Date("cop_from")))), warnings);

        Download Checks(DispatchReview review) => Download.Of("audit", format, DispatchReviewFile.Render(review, format));
    });

    private static (Action<ScedRow>? Observer, Func<Download>? Table) Tabulate(Visit visit, RunTable shown, string? qse)
    {
        var (limits, monitor, regulation) = (new List<RecomputedLimits>(), new CapacityMonitor(), new ProvidedRegulation());
        return shown switch
        {
            RunTable.Limits =>
                (row => limits.AddRange(!row.IsLoad && Question.Fits(qse, row.Qse) ? [RecomputedLimits.Of(row)] : []), () => Of(limits)),
            RunTable.Monitor => (monitor.Add, () => Of(monitor.Totals().Where(row => row.Qse is null || Question.Fits(qse, row.Qse)))),
            _ => (regulation.Add, () => Of(regulation.Means().Where(row => Question.Fits(qse, row.Qse)))),
        };

        Download Of<T>(IEnumerable<T> rows) where T : notnull => Replies.Whole(visit, rows.ToList());
    }
}
