namespace Ercot.Compliance.Web.Api;

/// <summary>Describes an endpoint. The OpenAPI document is made from it, and a query parameter that it does not list is refused.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal abstract class OperationAttribute(Type answer, string summary, string[] takes) : Attribute
{
    public Type Answer => answer;

    public string Summary => summary;

    public IReadOnlyList<string> Parameters { get; } = [.. takes.SelectMany(names => names.Split(' ')).Distinct()];

    /// <summary>The JSON that it is sent.</summary>
    public Type? Body { get; set; }

    /// <summary>The formats besides JSON, between spaces. A paged list always has csv.</summary>
    public string Formats { get; set; } = "";

    public IReadOnlyList<string> AllFormats =>
        [.. $"json {(Parameters.Contains("offset") ? "csv" : "")} {Formats}".Split(' ', StringSplitOptions.RemoveEmptyEntries)];
}

/// <param name="takes">The query parameters, between spaces. <see cref="Takes"/> has the usual sets, and describes each.</param>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AnswersAttribute<T>(string summary, params string[] takes) : OperationAttribute(typeof(T), summary, takes);
