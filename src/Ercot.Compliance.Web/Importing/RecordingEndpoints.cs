using System.Text.Json;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Tags;
using Ercot.Compliance.Web.Hosting;

namespace Ercot.Compliance.Web.Importing;

internal sealed record VoidBody(string Key, string Reason);

public static class RecordingEndpoints
{
    [WolverinePost("/api/v1/imports"), TakesFiles]
    [Answers<Recording>("Records the facts in CSV, xlsx, Parquet, gzip or zip files, all or nothing.", Takes.Recording, Takes.Telemetry)]
    public static Task<IResult> Import(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var choices = Choices(visit);
        using var files = await SentFiles.SaveAsync(http.Request);
        var reading = choices.Reading with { RecordedTags = TagQueries.Fetcher(() => Task.FromResult(visit.Get<Database>()), visit.Cancellation) };
        using var batch = FactFiles.Read(files.Inputs, reading, visit.Cancellation);
        return await visit.RunAsync(choices.Command(batch, visit.Address.Flag("dry_run")));
    });

    [WolverineGet("/api/v1/tables")]
    [Answers<TableInfo[]>("The tables that can be imported or recorded, with their columns.")]
    public static Task<IResult> Tables(HttpContext http) => http.AnswerAsync(_ => Task.FromResult(FactFiles.Tables));

    [WolverineGet("/api/v1/tags")]
    [Answers<TagRow[]>("The tags by which historians' exports are read.", "resource qse known_at", Takes.Rows)]
    public static Task<IResult> Tags(HttpContext http) => http.RowsAsync(async visit =>
        (await visit.Scope.ListAsync((view, question) => view.TagsAsync(question, visit.Cancellation))).ConvertAll(TagRow.Of));

    [WolverinePost("/api/v1/tables/{table}")]
    [Answers<Recording>(
        "Records one row, given as an object of the table's columns.", Takes.Recording, Body = typeof(Dictionary<string, JsonElement>))]
    public static Task<IResult> Record(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var cells = (await visit.BodyAsync<Dictionary<string, JsonElement>>()).ToDictionary(pair => pair.Key, pair => CellText(pair.Value));
        var batch = FactFiles.ReadRow(visit.Address.Text("table") ?? "", cells, visit.Origin);
        return await visit.RunAsync(Choices(visit).Command(batch, visit.Address.Flag("dry_run")));
    });

    [WolverinePost("/api/v1/resources/{resource}/void")]
    [Answers<Recording>("Withdraws one fact or hour, by its key. It stays in the record as withdrawn.", "dry_run", Body = typeof(VoidBody))]
    public static Task<IResult> Void(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var (key, reason) = await visit.BodyAsync<VoidBody>();
        return await visit.RunAsync(new VoidFact(visit.Address.Text("resource") ?? "", key, reason) { DryRun = visit.Address.Flag("dry_run") });
    });

    private static string CellText(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.True => "Y",
        JsonValueKind.False => "N",
        _ => value.ToString(),
    };

    private static ImportChoices Choices(Visit visit) => visit.Address.Flag("correct") == visit.Address.Text("reason") is null
        ? throw new BadHttpRequestException("correct=true and reason go together.")
        : ImportChoices.From(name => visit.Http.Request.Query[name], Controls.OfApi);
}
