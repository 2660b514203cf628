using Ercot.Compliance.Domain.Rulebooks;
using Microsoft.AspNetCore.Http.Extensions;

namespace Ercot.Compliance.Web.Asking;

/// <summary>The values in a request's path and query, read as the command line reads its flags. An empty one is absent.</summary>
internal sealed class Address(HttpRequest request)
{
    /// <summary>What a page passes on to the pages that it links to.</summary>
    public static IReadOnlyList<string> Moment { get; } = ["as_of", "known_at", "rulebook"];

    public Instant? KnownAt => Parsed("known_at", Typed.Instant, Typed.InstantForms + (request.HttpContext.IsApi() ? ", and + written as %2B" : ""));

    public Rulebook? WhatIf => Text("rulebook") is { } name ? request.HttpContext.Features.Get<Rulebook>() ?? BuiltIn(name) : null;

    /// <summary>Today, as known now, under the ledger's own rulebook.</summary>
    public bool IsPresent => Moment.All(name => Text(name) is null);

    /// <summary>Never a file, which would let a caller read the server's disk.</summary>
    public static Rulebook BuiltIn(string name) => BuiltInRulebooks.Find(name)
        ?? throw new BadHttpRequestException($"The rulebook is \"{name}\". Expected {Say.List(BuiltInRulebooks.Names, "or")}.");

    public static string Of(string resource) => "/resources/" + Uri.EscapeDataString(resource);

    public string? Text(string name) => Texts(name) switch
    {
        [] => null,
        [var one] => one,
        _ => throw new BadHttpRequestException($"{name} is given more than once."),
    };

    public List<string> Texts(string name)
    {
        // Razor keeps its own file's name as the route's "page". The server decodes all of a path but its slashes.
        IEnumerable<string?> given = name != "page" && request.RouteValues[name] is string part
            ? [part.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase)]
            : request.Query[name];
        List<string> texts = [.. given.OfType<string>().Select(text => text.Trim()).Where(text => text != "")];
        return texts.Exists(text => text.Contains('\0')) ? throw new BadHttpRequestException($"{name} holds a NUL character.") : texts;
    }

    public LocalDate? Date(string name) => Parsed(name, Typed.Date, "a date such as 2025-12-31");

    public YearMonth? Month(string name) => Parsed(name, Typed.Month, "a month such as 2025-12");

    public int? Count(string name, int least = 0, int most = int.MaxValue) => Parsed<int>(
        name, text => int.TryParse(text, out var count) && count >= least && count <= most ? count : null, $"a whole number from {least} to {most}");

    public bool Flag(string name) => Parsed<bool>(name, text => bool.TryParse(text, out var flag) ? flag : null, "true or false") ?? false;

    public T? Choice<T>(string name) where T : struct, Enum => Text(name) is { } text ? Choose<T>(name, text) : null;

    public List<T> Choices<T>(string name) where T : struct, Enum => Texts(name).ConvertAll(text => Choose<T>(name, text));

    public T? Parsed<T>(string name, Func<string, T?> parse, string expected) where T : struct =>
        Text(name) is not { } text ? null : parse(text) ?? throw Wrong(Controls.Of(request.HttpContext).Name(name), text, expected);

    /// <summary>Another page, at the same moment as this one.</summary>
    public string To(string path, params (string Name, object? Value)[] values) => Build(path, Moment, values);

    public string ToResource(string resource, string part = "") => To(Of(resource) + part);

    public string ToEntry(string resource, string id) => ToResource(resource, $"/entries/{id}");

    /// <summary>This address, with some values replaced. Null removes one.</summary>
    public string With(params (string Name, object? Value)[] values) => Build(request.Path.ToUriComponent(), request.Query.Keys, values);

    public static T Choose<T>(string name, string? text) where T : struct, Enum =>
        Names.Find<T>(text ?? "") ?? throw Wrong(name, text, Say.List(Names.All<T>(), "or"));

    private static BadHttpRequestException Wrong(string name, string? text, string expected) => new($"{name} is \"{text}\". Expected {expected}.");

    private string Build(string path, IEnumerable<string> kept, (string Name, object? Value)[] values) => path + new QueryBuilder(
        kept.Except(values.Select(value => value.Name))
            .SelectMany(name => request.Query[name], (name, text) => (Name: name, Text: text))
            .Concat(values.Select(value => (value.Name, Text: value.Value?.ToString())))
            .Where(pair => !string.IsNullOrEmpty(pair.Text))
            .Select(pair => KeyValuePair.Create(pair.Name, pair.Text!)));
}
