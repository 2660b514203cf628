using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Disclosures;
using Ercot.Compliance.Reports;
using Ercot.Compliance.Reports.Dispatch;
using Ercot.Compliance.Web.Hosting;
using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.Dispatch;

public static class DisclosureEndpoints
{
    [WolverinePost("/api/v1/audit"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<DispatchReview>(
        "Runs the dispatch checks on ERCOT's SCED, DAM and COP files. It records nothing.",
        Takes.Reading, "qse cop_from format", Formats = "table csv html pdf xlsx")]
    public static Task<IResult> Audit(HttpContext http) => http.CalculateAsync((visit, inputs, reading) =>
    {
        var (qse, format) = (visit.Address.Text("qse"), visit.Address.Choice<Format>("format") ?? Format.Json);
        var (days, warnings) = DisclosureFiles.Read(inputs, reading, null, visit.Cancellation);
        var review = qse is null || days.Exists(day => Question.Fits(qse, day.Qse ?? ResourceRecord.UnknownQse))
            ? DispatchReview.OfFiles(days, new(BuiltInRulebooks.InForce, qse, visit.Address.Date("cop_from")))
            : throw new NotFoundException($"The files do not name the QSE {qse}.");
        return (Download.Of("audit", format, DispatchReviewFile.Render(review, format)), warnings);
    });
}
