using System.Collections.Concurrent;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;
using Polly;
using Polly.CircuitBreaker;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>Sends a parcel by each way that its contact has, with a timeout, a quick retry and a circuit breaker for each receiver.</summary>
public sealed class Couriers : IDisposable
{
    internal const string MailSetting = "mail";

    private readonly DeliverySettings settings;
    private readonly string folder;
    private readonly ConcurrentDictionary<string, ResiliencePipeline> pipelines = new();

    // A redirect would carry the notice to an address that no officer recorded.
    private readonly Lazy<HttpClient> http = new(() => new(new SocketsHttpHandler { AllowAutoRedirect = false }));

    internal Couriers(DeliverySettings settings, string folder) => (this.settings, this.folder) = (settings, folder);

    public void Dispose()
    {
        if (http.IsValueCreated)
        {
            http.Value.Dispose();
        }
    }

    /// <summary>Notes in the ledger that it sends mail, so that a process started without the server does not file it away instead.</summary>
    internal async Task AnnounceAsync(NpgsqlDataSource source, CancellationToken cancellation)
    {
        if (settings.Smtp is not null || settings.FilesOnly)
        {
            await using var connection = await source.OpenConnectionAsync(cancellation);
            await LedgerSchema.SetAsync(connection, MailSetting, settings.FilesOnly ? "files" : "smtp", cancellation);
        }
    }

    /// <summary>One way's failure does not keep the notice from the other. It stays pending while any failure may pass.</summary>
    internal async Task<NoticeAttempted> SendAsync(
        Parcel parcel, IReadOnlyList<Channel> reachedBefore, NpgsqlConnection connection, Instant now, CancellationToken cancellation)
    {
        List<Channel> reached = [.. reachedBefore];
        List<string> details = [];
        List<Exception> failures = [];
        foreach (var channel in parcel.Channels)
        {
            try
            {
                details.Add(reachedBefore.Contains(channel) ? $"sent by {channel.Name()} earlier"
                    : channel == Channel.Mail ? await MailAsync(parcel, connection, cancellation)
                    : await PostAsync(parcel, now, cancellation));
                reached.Add(channel);
            }
            catch (Exception error) when (error is not (OperationCanceledException or NpgsqlException))
            {
                failures.Add(error);
                details.Add(error.Message.Replace('\0', ' '));
            }
        }

        var state = failures.Count == 0 ? NoticeState.Delivered
            : failures.TrueForAll(error => error is DeliveryException { Permanent: true }) ? NoticeState.Failed
            : NoticeState.Pending;
        return new(parcel.Notice.Id, state, string.Join("; ", details.Select(detail => detail.TrimEnd('.'))), [.. reached.Distinct()]);
    }

    private Task<string> PostAsync(Parcel parcel, Instant now, CancellationToken cancellation)
    {
        var address = new Uri(parcel.Contact!.Webhook!);
        var secret = settings.WebhookSecret ?? throw new DeliveryException($"{DeliverySettings.SecretVariable} is not set.", permanent: false);
        return GuardedAsync(address, token => Webhook.SendAsync(http.Value, address, secret, parcel, now, token), cancellation);
    }

    private async Task<string> MailAsync(Parcel parcel, NpgsqlConnection connection, CancellationToken cancellation)
    {
        using var message = Mail.Compose(parcel, settings.Sender);
        if (settings.Smtp is { } server)
        {
            return parcel.Contact is null
                ? throw new DeliveryException($"No contact is on record for the {parcel.Addressee}.", permanent: true)
                : await GuardedAsync(server, token => Mail.SendAsync(message, server, token), cancellation);
        }

        if (await LedgerSchema.SettingAsync(connection, MailSetting, cancellation) == "smtp")
        {
            throw new DeliveryException(
                $"This ledger sends mail, but {DeliverySettings.SmtpVariable} was not set for this process.", permanent: false);
        }

        using var bytes = new MemoryStream();
        await message.WriteToAsync(bytes, cancellation);
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{parcel.Notice.Id}.eml");
        PrivateFile.Write(path, bytes.ToArray());
        return $"written to {path}";
    }

    private async Task<string> GuardedAsync(Uri receiver, Func<CancellationToken, Task<string>> send, CancellationToken cancellation)
    {
        try
        {
            return await pipelines.GetOrAdd(receiver.Authority, _ => Pipeline()).ExecuteAsync(async token => await send(token), cancellation);
        }
        catch (BrokenCircuitException)
        {
            throw new DeliveryException($"{receiver.Authority} keeps failing and is being left alone for a while.", permanent: false);
        }
    }

    private ResiliencePipeline Pipeline()
    {
        var passing = new PredicateBuilder().Handle<Exception>(error =>
            error is not (DeliveryException { Permanent: true } or OperationCanceledException or BrokenCircuitException));
        return new ResiliencePipelineBuilder()
            .AddRetry(new() { ShouldHandle = passing, MaxRetryAttempts = 1, Delay = TimeSpan.FromMilliseconds(200), UseJitter = true })
            .AddCircuitBreaker(new()
            {
                ShouldHandle = passing,
                FailureRatio = 0.9,
                MinimumThroughput = 6,
                SamplingDuration = TimeSpan.FromMinutes(5),
                BreakDuration = settings.BreakDuration.ToTimeSpan(),
            })
            .AddTimeout(settings.Timeout.ToTimeSpan())
            .Build();
    }
}
