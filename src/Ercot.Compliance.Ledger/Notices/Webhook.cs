using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>A notice as a signed POST, with the headers of the Standard Webhooks convention.</summary>
internal static class Webhook
{
    /// <returns>Where it went.</returns>
    public static async Task<string> SendAsync(
        HttpClient client, Uri address, string secret, Parcel parcel, Instant now, CancellationToken cancellation)
    {
        var notice = parcel.Notice;
        var body = JsonSerializer.Serialize(
            new
            {
                notice.Id,
                parcel.RaisedAt,
                notice.To,
                notice.Qse,
                notice.Resource,
                notice.Subject,
                notice.Body,
                notice.Entry,
                notice.Retracts,
                notice.Report,
                parcel.Enclosures,
            },
            Json.Output);
        var timestamp = $"{now.ToUnixTimeSeconds()}";
        var signature = HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes($"{notice.Id}.{timestamp}.{body}"));
        using var request = new HttpRequestMessage(HttpMethod.Post, address)
        {
            Content = new StringContent(body, Encoding.UTF8, "application/json"),
            Headers = { { "webhook-id", notice.Id }, { "webhook-timestamp", timestamp },
                { "webhook-signature", $"v1,{Convert.ToBase64String(signature)}" } },
        };

        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        if (!response.IsSuccessStatusCode)
        {
            var passing =
                response.StatusCode is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests or >= HttpStatusCode.InternalServerError;
            throw new DeliveryException($"The webhook at {address.Authority} answered {(int)response.StatusCode}.", !passing);
        }

        return $"posted to {address.Authority}";
    }
}
