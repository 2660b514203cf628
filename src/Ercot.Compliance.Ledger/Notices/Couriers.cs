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

    /// <summary>Attempts that were made and could not be recorded. When their message comes again, only the recording is repeated.</summary>
    internal ConcurrentDictionary<DeliverNotice, NoticeAttempted> Unrecorded { get; } = new();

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
        Parcel parcel, TrackedNotice tracked, NpgsqlConnection connection, Instant now, CancellationToken cancellation)
    {
        var ledgerSendsMail = await LedgerSchema.SettingAsync(connection, MailSetting, cancellation) == "smtp";
        var mailedTo = tracked.MailedTo ?? [];
        List<Channel> reached = [.. tracked.Reached];
        List<string> details = [];
        List<Exception> failures = [];
        foreach (var channel in parcel.Channels)
        {
            try
            {
                details.Add(tracked.Reached.Contains(channel) ? $"sent by {channel.Name()} earlier"
                    : channel == Channel.Webhook ? await PostAsync(parcel, now, cancellation)
                    : settings.Smtp is { } server ? await MailAsync(server)
                    : await FileAsync(parcel, ledgerSendsMail, cancellation));
                reached.Add(channel);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                failures.Add(error);
                details.Add(error.Message.Replace('\0', ' '));
            }
        }

        var state = failures.Count == 0 ? NoticeState.Delivered
            : failures.TrueForAll(error => error is DeliveryException { Permanent: true }) ? NoticeState.Failed
            : NoticeState.Pending;
        return new(parcel.Notice.Id, state, string.Join("; ", details.Select(detail => detail.TrimEnd('.'))), [.. reached.Distinct()])
        {
            MailedTo = mailedTo.Count == 0 || reached.Contains(Channel.Mail) ? null : mailedTo,
        };

        // A server that refuses an address is working, so that is kept from the quick retry and the breaker.
        async Task<string> MailAsync(Uri server)
        {
            using var message = parcel.Contact is null
                ? throw new DeliveryException($"No contact is on record for the {parcel.Addressee}.", permanent: true)
                : Mail.Compose(parcel, settings.Sender);
            var mailing = await GuardedAsync(server, token => Mail.SendAsync(message, mailedTo, server, token), cancellation);
            mailedTo = mailing.MailedTo;
            return mailing.RefusedForGood && mailedTo.Count > 0 ? $"{mailing}" : throw new DeliveryException($"{mailing}", mailing.RefusedForGood);
        }
    }

    private Task<string> PostAsync(Parcel parcel, Instant now, CancellationToken cancellation)
    {
        var address = new Uri(parcel.Contact!.Webhook!);
        var secret = settings.WebhookSecret ?? throw new DeliveryException($"{DeliverySettings.SecretVariable} is not set.", permanent: false);
        return GuardedAsync(address, token => Webhook.SendAsync(http.Value, address, secret, parcel, now, token), cancellation);
    }

    private async Task<string> FileAsync(Parcel parcel, bool ledgerSendsMail, CancellationToken cancellation)
    {
        if (ledgerSendsMail)
        {
            throw new DeliveryException(
                $"This ledger sends mail, but {DeliverySettings.SmtpVariable} was not set for this process.", permanent: false);
        }

        using var message = Mail.Compose(parcel, settings.Sender);
        using var bytes = new MemoryStream();
        await message.WriteToAsync(bytes, cancellation);
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{parcel.Notice.Id}.eml");
        PrivateFile.Write(path, bytes.ToArray());
        return $"written to {path}";
    }

    private async Task<T> GuardedAsync<T>(Uri receiver, Func<CancellationToken, Task<T>> send, CancellationToken cancellation)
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
