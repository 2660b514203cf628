using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Ercot.Compliance.Web.Tests.Access;

/// <summary>An OpenID Connect provider on loopback. It signs in whoever the test names, and holds the client to its secret and PKCE.</summary>
internal sealed class IdentityProvider : IAsyncDisposable
{
    private const string Client = "compliance";
    private const string Secret = "client secret";

    private readonly RSA key = RSA.Create(2048);
    private readonly WebApplication app;
    private (string Code, string Nonce, string Challenge) granted;

    private IdentityProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        app = builder.Build();
        var (modulus, exponent) = (key.ExportParameters(false).Modulus, key.ExportParameters(false).Exponent);
        app.MapGet("/.well-known/openid-configuration", () =>
            new { issuer = Url, authorization_endpoint = $"{Url}/authorize", token_endpoint = $"{Url}/token", jwks_uri = $"{Url}/keys" });
        app.MapGet("/keys", () =>
            new { keys = new[] { new { kty = "RSA", kid = "1", n = Base64Url.EncodeToString(modulus), e = Base64Url.EncodeToString(exponent) } } });
        app.MapGet("/authorize", Authorize);
        app.MapPost("/token", TokenAsync);
    }

    public string Email { get; set; } = "";

    public bool Verified { get; set; } = true;

    /// <summary>Signs with a key that it has not published.</summary>
    public bool Forges { get; set; }

    public CompanyProvider Settings => new(new(Url), Client, Secret);

    private string Url => app.Urls.Single();

    public static async Task<IdentityProvider> StartAsync()
    {
        var provider = new IdentityProvider();
        await provider.app.StartAsync(Cancellation);
        return provider;
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        key.Dispose();
    }

    private IResult Authorize(HttpRequest request)
    {
        granted = (Secrets.New(), request.Query["nonce"]!, request.Query["code_challenge"]!);
        return Results.Redirect(QueryHelpers.AddQueryString(
            request.Query["redirect_uri"]!, new Dictionary<string, string?> { ["code"] = granted.Code, ["state"] = request.Query["state"] }));
    }

    private async Task<IResult> TokenAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        if (form["client_secret"] != Secret || form["code"] != granted.Code
            || Base64Url.EncodeToString(Secrets.Hash($"{form["code_verifier"]}")) != granted.Challenge)
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        var signer = Forges ? RSA.Create(2048) : key;
        var token = new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Url,
            Audience = Client,
            Claims = new Dictionary<string, object> { ["sub"] = "7", ["nonce"] = granted.Nonce, ["email"] = Email, ["email_verified"] = Verified },
            SigningCredentials = new(
                new RsaSecurityKey(signer) { KeyId = "1", CryptoProviderFactory = new() { CacheSignatureProviders = false } },
                SecurityAlgorithms.RsaSha256),
        });
        return Results.Ok(new { id_token = token, access_token = "unused", token_type = "Bearer" });
    }
}
