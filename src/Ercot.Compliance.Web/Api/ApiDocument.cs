using System.Text.Json.Nodes;
using Ercot.Compliance.Reports;
using Ercot.Compliance.Web.Hosting;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Ercot.Compliance.Web.Api;

/// <summary>Makes the OpenAPI document from the route table and each endpoint's <see cref="OperationAttribute"/>.</summary>
internal static class ApiDocument
{
    public const string Name = "v1";

    public static void AddApiDocument(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => Json.Configure(json.SerializerOptions).NumberHandling = default);
        services.AddOpenApi(Name, options =>
        {
            options.AddOperationTransformer(DescribeAsync).AddSchemaTransformer(DescribeTimeAsync).AddDocumentTransformer(IntroduceAsync);
            options.CreateSchemaReferenceId = type => TimeFormat(type.Type) is null ? OpenApiOptions.CreateDefaultSchemaReferenceId(type) : null;
        });
    }

    private static Task IntroduceAsync(OpenApiDocument document, OpenApiDocumentTransformerContext context, CancellationToken cancellation)
    {
        document.Info = new()
        {
            Title = "ERCOT Ancillary Service compliance",
            Version = Name,
            Description = "All that the command line can ask or record, with the same JSON. Errors follow RFC 9457.",
        };
        document.AddComponent<IOpenApiSecurityScheme>("token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.Security = [new() { [new("token", document)] = [] }];
        document.Tags = document.Paths.Values.SelectMany(path => path.Operations!.Values).SelectMany(operation => operation.Tags!)
            .Select(tag => new OpenApiTag { Name = tag.Reference.Id }).DistinctBy(tag => tag.Name).ToHashSet();
        return Task.CompletedTask;
    }

    private static async Task DescribeAsync(OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellation)
    {
        var (route, metadata) = (context.Description.RelativePath!, context.Description.ActionDescriptor.EndpointMetadata);
        var (about, method) = (metadata.OfType<OperationAttribute>().First(), context.Description.HttpMethod!);
        var inPath = route.Split('/').Where(part => part.StartsWith('{')).Select(part => part.Trim('{', '}')).ToList();
        var roles = method == "GET"
            ? metadata.OfType<ReadByAttribute>().FirstOrDefault()?.Roles ?? Enum.GetValues<Role>()
            : metadata.OfType<PostedByAttribute>().FirstOrDefault()?.Roles ?? [Role.Officer];
        var words = route.Split('/', StringSplitOptions.RemoveEmptyEntries)[2..].Select(part => part.Trim('{', '}')).ToList();
        operation.OperationId = string.Join('-', words.Prepend(method.ToLowerInvariant()));
        (operation.Summary, operation.Description) = (about.Summary, $"For {Say.List(roles.Select(role => role.Name()))}.");
        operation.Tags = new HashSet<OpenApiTagReference> { new(words[0], context.Document) };
        operation.Parameters =
        [
            .. inPath.Concat(about.Parameters).Select(name => new OpenApiParameter
            {
                Name = name,
                In = inPath.Contains(name) ? ParameterLocation.Path : ParameterLocation.Query,
                Required = inPath.Contains(name),
                Description = Takes.Descriptions[name],
                Schema = new OpenApiSchema
                {
                    Type = JsonSchemaType.String,
                    Enum = name == "format" ? [.. about.AllFormats.Select(format => (JsonNode)format)] : null,
                },
            }),
        ];
        if (method == "POST")
        {
            operation.Parameters.Add(new OpenApiParameter
            {
                Name = Repeats.Header,
                In = ParameterLocation.Header,
                Description = "A repeat with the same key, within 7 days, gets the first answer and changes nothing.",
                Schema = new OpenApiSchema { Type = JsonSchemaType.String },
            });
        }

        var file = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" };
        var files = new OpenApiSchema { Type = JsonSchemaType.Object, AdditionalProperties = file };
        operation.RequestBody = about.Body is { } body ? new OpenApiRequestBody { Content = await ContentAsync("application/json", body) }
            : !metadata.OfType<TakesFilesAttribute>().Any() ? null
            : new OpenApiRequestBody
            {
                Required = true,
                Content = new Dictionary<string, OpenApiMediaType>
                {
                    ["multipart/form-data"] = new() { Schema = files },
                    ["application/octet-stream"] = new() { Schema = file },
                },
            };
        var answer = await ContentAsync("application/json", about.Answer);
        foreach (var format in about.AllFormats.Skip(1))
        {
            var other = format switch { "ics" => DeadlineCalendar.MediaType, RecordFile.Parquet => RecordFile.ParquetMediaType, _ => null };
            answer[Names.Find<Format>(format)?.MediaType() ?? other ?? $"application/{format}"] = new();
        }

        operation.Responses = new()
        {
            ["200"] = new OpenApiResponse { Description = "The answer.", Content = answer },
            ["default"] = new OpenApiResponse { Description = "A refusal.", Content = await ContentAsync(Problems.MediaType, typeof(Problem)) },
        };

        async Task<Dictionary<string, OpenApiMediaType>> ContentAsync(string mediaType, Type type) =>
            new() { [mediaType] = new() { Schema = await SchemaAsync(type) } };

        async Task<IOpenApiSchema> SchemaAsync(Type type)
        {
            if (type.GetElementType() is { } row)
            {
                return new OpenApiSchema { Type = JsonSchemaType.Array, Items = await SchemaAsync(row) };
            }

            var schema = await context.GetOrCreateSchemaAsync(type, null, cancellation);
            if (type.IsGenericType)
            {
                return schema;
            }

            context.Document!.AddComponent<IOpenApiSchema>(type.Name, schema);
            return new OpenApiSchemaReference(type.Name, context.Document);
        }
    }

    // The converters of NodaTime's types hide from the generator that they write strings.
    private static Task DescribeTimeAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellation)
    {
        var type = context.JsonTypeInfo.Type;
        if (TimeFormat(type) is { } format)
        {
            (schema.Type, schema.Format) = (JsonSchemaType.String | (Nullable.GetUnderlyingType(type) is null ? 0 : JsonSchemaType.Null), format);
        }

        return Task.CompletedTask;
    }

    private static string? TimeFormat(Type type) => (Nullable.GetUnderlyingType(type) ?? type).Name switch
    {
        nameof(Instant) => "date-time",
        nameof(LocalDate) => "date",
        nameof(YearMonth) => "year-month",
        _ => null,
    };
}
