using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Settlement;
using Ercot.Compliance.Reports;
using Ercot.Compliance.Reports.Settlement;
using Ercot.Compliance.Web.Hosting;
using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.Settlement;

public static class SettlementEndpoints
{
    private const string Parameters = Takes.Reading + " rulebook format";

    private const string Formats = "table csv html pdf xlsx";

    [WolverinePost("/api/v1/settlements/emergency"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<EmergencyStatement>("Recomputes payments for emergency energy. It records nothing.", Parameters, "proxy", Formats = Formats)]
    public static Task<IResult> Emergency(HttpContext http) => SettleAsync(http, (files, rulebook, format) =>
        EmergencyStatementFile.Render(EmergencySettlement.Settle(files.Emergency, rulebook, Visit.Of(http).Address.Flag("proxy")), format));

    [WolverinePost("/api/v1/settlements/ruc"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<RucStatement>("Recomputes each QSE's RUC capacity shortfall. It records nothing.", Parameters, Formats = Formats)]
    public static Task<IResult> Ruc(HttpContext http) =>
        SettleAsync(http, (files, rulebook, format) => RucStatementFile.Render(RucSettlement.Settle(files.Ruc, rulebook), format));

    private static Task<IResult> SettleAsync(HttpContext http, Func<SettlementFiles, Rulebook, Format, byte[]> render) =>
        http.CalculateAsync((visit, inputs, reading) =>
        {
            var (files, format) = (SettlementFiles.Read(inputs, reading, visit.Cancellation), visit.Address.Choice<Format>("format") ?? Format.Json);
            return (Download.Of("settlement", format, render(files, visit.Address.WhatIf ?? BuiltInRulebooks.Default, format)), files.Warnings);
        });
}
