using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Resources;

public static class ResourceEndpoints
{
    [WolverineGet("/api/v1/resources/{resource}/explanation")]
    [Answers<Explanation>(
        "Each entry with its rule, figures and sources. As zip, the evidence pack, which a QSE cannot have.",
        "service from format", Takes.Moment, Formats = "table csv html pdf xlsx zip")]
    public static Task<IResult> Explain(HttpContext http) => http.AnswerAsync(ResourceFiles.ExplanationAsync);

    [WolverineGet("/api/v1/resources/{resource}/certificate")]
    [Answers<Certificate>("The certificate of the last qualification test passed.", "service format", Takes.Moment, Formats = "table html pdf")]
    public static Task<IResult> Certify(HttpContext http) =>
        http.AnswerAsync(visit => ResourceFiles.CertificateAsync(visit, visit.Address.Choice<Format>("format") ?? Format.Json));

    [WolverineGet("/api/v1/resources/{resource}/facts")]
    [Answers<FactEvidence[]>("The facts that stand, with their keys and sources.", "from", Takes.Moment, Takes.Rows)]
    public static Task<IResult> Facts(HttpContext http) => http.RowsAsync(async visit => await (await visit.Scope.ResourceAsync()).FactsAsync());

    [WolverineGet("/api/v1/resources/{resource}/hours")]
    [Answers<HourEvidence[]>("The Regulation hours, with their sources.", "from", Takes.Moment, Takes.Rows)]
    public static Task<IResult> Hours(HttpContext http) => http.RowsAsync(async visit => await (await visit.Scope.ResourceAsync()).HoursAsync());

    [WolverineGet("/api/v1/resources/{resource}/minutes")]
    [Answers<MinuteEvidence[]>("The minute means behind an hour that was scored from telemetry.", "hour", Takes.Moment, Takes.Rows)]
    public static Task<IResult> Minutes(HttpContext http) => http.RowsAsync(async visit => await (await visit.Scope.ResourceAsync()).MinutesAsync(
        visit.Address.Parsed("hour", HourLog.FromKey, "an hour such as hour/2024-05-06/15")
        ?? throw new BadHttpRequestException("hour is missing. Expected one such as hour/2024-05-06/15.")));
}
