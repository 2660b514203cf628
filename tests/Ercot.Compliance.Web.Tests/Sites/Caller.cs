using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;
using Alba;
using Microsoft.AspNetCore.Http;

namespace Ercot.Compliance.Web.Tests.Sites;

internal sealed record Reply(int Status, string Text, IHeaderDictionary Headers)
{
    /// <summary>Fails the test unless the call succeeded.</summary>
    public JsonElement Json => JsonElement.Parse(Ok);

    public string Ok => Status == 200 ? Text : throw Xunit.Sdk.FailException.ForFailure($"Status {Status}: {Text}");

    public List<string?> Column(string field) => [.. Json.EnumerateArray().Select(row => row.GetProperty(field).ToString())];
}

/// <summary>Someone who calls the site through Alba, and keeps its cookies.</summary>
internal sealed partial class Caller(IAlbaHost host)
{
    public string Name { get; init; } = "";

    public string? Token { get; set; }

    public Dictionary<string, string> Cookies { get; init; } = [];

    public Task<Reply> GetAsync(string address) => SendAsync("GET", address);

    public Task<Reply> PostAsync(string address, object? body = null, string? key = null) =>
        SendAsync("POST", address, body as HttpContent ?? (body is null ? null : JsonContent.Create(body)), key);

    /// <summary>Sends a form as a browser does, with an antiforgery token.</summary>
    public async Task<Reply> SubmitAsync(string address, params (string Name, string Value)[] fields) => await PostAsync(
        address, new FormUrlEncodedContent(fields.Append(await FormTokenAsync()).Select(field => KeyValuePair.Create(field.Item1, field.Item2))));

    /// <returns>The address of the upload's page.</returns>
    public async Task<string> UploadAsync(params string[] tables)
    {
        var (name, token) = await FormTokenAsync();
        using var form = new MultipartFormDataContent { { new StringContent(token), name } };
        foreach (var (i, csv) in tables.Index())
        {
            form.Add(new StringContent(csv), "files", $"{i + 1}.csv");
        }

        return $"{(await PostAsync("/upload", form)).Headers.Location}";
    }

    public Task UntilShownAsync(string address, string text) =>
        UntilAsync(async () => (await GetAsync(address)).Text.Contains(text), $"{address} shows {text}");

    /// <summary>The same browser or program, sent to another node.</summary>
    public Caller At(Site node) => new((IAlbaHost)node.Host) { Name = Name, Token = Token, Cookies = Cookies };

    public async Task<(string Name, string Value)> FormTokenAsync() =>
        ("__RequestVerificationToken", FormToken().Match((await GetAsync("/sign-in")).Ok).Groups[1].Value);

    public async Task<Reply> SendAsync(string method, string address, HttpContent? content = null, string? key = null)
    {
        var (body, url) = (content is null ? [] : await content.ReadAsByteArrayAsync(Cancellation), new Uri("http://localhost" + address));
        var result = await host.Scenario(scenario =>
        {
            scenario.IgnoreStatusCode();
            scenario.ConfigureHttpContext(http =>
            {
                var request = http.Request;
                (request.Method, request.Path, request.QueryString) = (method, PathString.FromUriComponent(url), new(url.Query));
                (request.Body, request.ContentLength, request.ContentType) =
                    (new MemoryStream(body), body.Length, content?.Headers.ContentType?.ToString());
                request.Headers.Cookie = string.Join("; ", Cookies.Select(cookie => $"{cookie.Key}={cookie.Value}"));
                request.Headers.Authorization = Token is null ? null : $"Bearer {Token}";
                request.Headers["Idempotency-Key"] = key;
            });
        });
        var response = result.Context.Response;
        foreach (var cookie in response.GetTypedHeaders().SetCookie)
        {
            Cookies[cookie.Name.Value!] = cookie.Value.Value!;
        }

        return new(response.StatusCode, await result.ReadAsTextAsync(), response.Headers);
    }

    [GeneratedRegex("name=\"__RequestVerificationToken\" type=\"hidden\" value=\"([^\"]+)\"")]
    public static partial Regex FormToken();
}
