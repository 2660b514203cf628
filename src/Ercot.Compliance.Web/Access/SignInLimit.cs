using System.Threading.RateLimiting;

namespace Ercot.Compliance.Web.Access;

/// <summary>Limits guesses at one user's password from anywhere, and at any password from one address.</summary>
internal sealed class SignInLimit : IDisposable
{
    public const int PerName = 10;

    public const int PerAddress = 50;

    private const int Minutes = 5;

    private readonly PartitionedRateLimiter<(string Key, int Most)> attempts = PartitionedRateLimiter.Create<(string Key, int Most), string>(
        source => RateLimitPartition.GetFixedWindowLimiter(source.Key, _ =>
            new() { PermitLimit = source.Most, Window = TimeSpan.FromMinutes(Minutes) }));

    public void Count(HttpContext http, string? name)
    {
        if (!Take($"address {http.Connection.RemoteIpAddress}", PerAddress)
            || (name is not null && !Take(Convert.ToHexString(Secrets.Hash(Accounts.Key(name))), PerName)))
        {
            throw new BadHttpRequestException($"Too many attempts to sign in. Try again in {Minutes} minutes.", StatusCodes.Status429TooManyRequests);
        }
    }

    public void Dispose() => attempts.Dispose();

    private bool Take(string key, int most)
    {
        using var lease = attempts.AttemptAcquire((key, most));
        return lease.IsAcquired;
    }
}
