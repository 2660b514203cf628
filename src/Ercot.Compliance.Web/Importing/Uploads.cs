using System.Collections.Concurrent;
using Ercot.Compliance.Ledger.Commands;
using Microsoft.Extensions.Hosting;

namespace Ercot.Compliance.Web.Importing;

/// <summary>The uploads of this run of the server. Each is its sender's alone.</summary>
internal sealed class Uploads(CommandBus commands, LedgerSettings settings, IHostApplicationLifetime lifetime) : IDisposable
{
    private const int MostKeptForUser = 5;

    private static readonly Duration KeptFor = Duration.FromHours(12);

    private readonly ConcurrentDictionary<string, Upload> all = [];

    public Upload Start(Account user, SentFiles files, ImportChoices choices)
    {
        var now = settings.Clock.GetCurrentInstant();
        var surplus = all.Values.Where(old => old.User == user.Name).OrderByDescending(old => old.SentAt).Skip(MostKeptForUser - 1);
        foreach (var old in surplus.Union(all.Values.Where(old => old.SentAt + KeptFor < now)))
        {
            Discard(old);
        }

        var upload = new Upload(user.Name, files, choices, commands, now);
        upload.Preview(lifetime.ApplicationStopping);
        return all[upload.Id] = upload;
    }

    public Upload Find(Account user, string? id) => all.GetValueOrDefault(id ?? "") is { } upload && upload.User == user.Name
        ? upload
        : throw new NotFoundException("This upload is no longer kept. Send the files again: what was recorded already will not be recorded twice.");

    public void Confirm(Upload upload) => upload.Confirm(lifetime.ApplicationStopping);

    /// <summary>One that is still at work is left alone.</summary>
    public void Discard(Upload upload)
    {
        if (upload.Work.IsCompleted && all.TryRemove(upload.Id, out _))
        {
            upload.Files.Dispose();
        }
    }

    public void Dispose()
    {
        foreach (var upload in all.Values)
        {
            upload.Files.Dispose();
        }
    }
}
