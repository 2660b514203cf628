using System.Text.Json;
using System.Text.Json.Serialization;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Web.Api;

/// <summary>How every endpoint reads its request and writes its answer. The JSON is the command line's, so paging goes in headers.</summary>
internal static class Replies
{
    public const int UsualRows = 1000;

    public const int MostRows = 10_000;

    private static readonly JsonSerializerOptions Strict = new(Json.Output)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    /// <summary>One value as JSON, or a <see cref="Download"/>.</summary>
    public static async Task<IResult> AnswerAsync<T>(this HttpContext http, Func<Visit, Task<T>> answer) where T : notnull
    {
        RefuseUnknown(http);
        var value = await answer(Visit.Of(http));
        return value as IResult ?? AsJson(value);
    }

    public static Task<IResult> RowsAsync<T>(this HttpContext http, Func<Visit, Task<List<T>>> rows) where T : notnull =>
        http.AnswerAsync(async visit => Page(visit, await rows(visit)));

    public static Download Page<T>(Visit visit, List<T> rows) where T : notnull
    {
        var (address, headers) = (visit.Address, visit.Http.Response.Headers);
        var csv = visit.WantsCsv();
        var (offset, limit) = (address.Count("offset") ?? 0, address.Count("limit", 1, MostRows) ?? (csv ? int.MaxValue : UsualRows));
        var page = rows.Skip(offset).Take(limit).ToList();
        headers["X-Total-Count"] = $"{rows.Count}";
        if (offset + page.Count < rows.Count)
        {
            headers.Link = $"<{address.With(("offset", offset + page.Count))}>; rel=\"next\"";
        }

        return Whole(visit, page);
    }

    /// <summary>A list that is not paged, since each page would need the request's files again.</summary>
    public static Download Whole<T>(Visit visit, List<T> rows) where T : notnull =>
        visit.WantsCsv() ? Download.Csv(Path.GetFileName(visit.Http.Request.Path.Value!.TrimEnd('/')), FlatTable.Of(rows)) : AsJson(rows);

    public static bool WantsCsv(this Visit visit) => visit.Address.Text("format") == "csv";

    /// <summary>The request's JSON. No body at all counts as an empty object.</summary>
    public static async Task<T> BodyAsync<T>(this Visit visit)
    {
        var text = await visit.BodyTextAsync();
        try
        {
            return JsonSerializer.Deserialize<T>(text == "" ? "{}" : text, Strict) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            var fields = Strict.GetTypeInfo(typeof(T)).Properties
                .Select(field => field.IsRequired ? field.Name : $"{field.Name} (optional)").ToList();
            throw new BadHttpRequestException(
                $"The body is not understood at {error.Path ?? "$"}. Expected a JSON object{(fields.Count > 0 ? " with " + Say.List(fields) : "")}.");
        }
    }

    public static async Task<string> BodyTextAsync(this Visit visit)
    {
        using var reader = new StreamReader(visit.Http.Request.Body, leaveOpen: true);
        return await reader.ReadToEndAsync(visit.Cancellation);
    }

    public static Download AsJson(object value) =>
        Download.Of("answer", Format.Json, [.. JsonSerializer.SerializeToUtf8Bytes(value, Json.Output), (byte)'\n']);

    // A mistyped as_of would otherwise get today's answer, and a mistyped dry_run would record.
    private static void RefuseUnknown(HttpContext http)
    {
        var operation = http.GetEndpoint()!.Metadata.GetRequiredMetadata<OperationAttribute>();
        if (http.Request.Query.Keys.FirstOrDefault(name => !operation.Parameters.Contains(name)) is { } unknown)
        {
            var message = new Message($"There is no parameter {unknown} here.").SuggestingTerm(unknown, operation.Parameters);
            throw new BadHttpRequestException(message.ToString());
        }

        if (Visit.Of(http).Address.Text("format") is { } format && !operation.AllFormats.Contains(format))
        {
            throw new BadHttpRequestException($"format is \"{format}\". Expected {Say.List(operation.AllFormats, "or")}.");
        }
    }
}
