using System.Text.Json;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Web.Importing;

/// <summary>Works something out from the files of a request, and records nothing.</summary>
internal static class Calculations
{
    public const string WarningHeader = "X-Warning";

    /// <summary>The warnings that the command line prints beside its answer go in headers, each as a JSON string, which is plain ASCII.</summary>
    public static Task<IResult> CalculateAsync<T>(
        this HttpContext http, Func<Visit, List<Input>, ReadOptions, (T Answer, FaultList Warnings)> calculate) where T : notnull =>
        http.AnswerAsync(async visit =>
        {
            var reading = ImportChoices.From(name => http.Request.Query[name], Controls.OfApi).Reading;
            using var files = await SentFiles.SaveAsync(http.Request);
            var (answer, warnings) = calculate(visit, files.Inputs, reading);
            http.Response.Headers[WarningHeader] = visit.Phrasing.Lines(warnings).Select(line => JsonSerializer.Serialize(line)).ToArray();
            return answer;
        });
}
