using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.EnergyDeployment;

public static class ExportEndpoints
{
    [WolverineGet("/api/v1/resources/{resource}/export")]
    [Answers<SampleRow[]>("The samples that stand, each with its file and line.", "qse from format", Takes.Moment, Formats = "csv parquet")]
    public static Task<IResult> Samples(HttpContext http) => ExportAsync(http, "samples", ExportQueries.SampleRowsAsync);

    [WolverineGet("/api/v1/resources/{resource}/export/intervals")]
    [Answers<IntervalRow[]>("The five-minute intervals, with any verdicts.", "qse from format", Takes.Moment, Formats = "csv parquet")]
    public static Task<IResult> Intervals(HttpContext http) => ExportAsync(http, "intervals", ExportQueries.IntervalRowsAsync);

    /// <summary>It goes through a temporary file, so that a slow reader keeps no connection.</summary>
    private static Task<IResult> ExportAsync<T>(
        HttpContext http, string name, Func<LedgerView, Question, CancellationToken, IAsyncEnumerable<List<T>>> days)
        where T : notnull => http.AnswerAsync(async visit =>
    {
        var (question, format, file) = (await visit.Scope.QuestionAsync(), visit.Address.Text("format") ?? Format.Json.Name(), Spool.Create());
        http.Response.RegisterForDispose(file);
        await RecordFile.WriteAsync(format, file, days(await visit.ViewAsync(), question, visit.Cancellation), visit.Cancellation);
        file.Position = 0;
        return Results.File(file, Names.Find<Format>(format)?.MediaType() ?? RecordFile.ParquetMediaType, $"{name}.{format}");
    });
}
