using System.Collections.Concurrent;
using System.Text.Json;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Tags;
using Ercot.Compliance.Web.Hosting;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Ercot.Compliance.Web.Importing;

/// <summary>This node's work on uploads, apart from any request. It writes its progress as a heartbeat, so that others can tell if it dies.</summary>
internal sealed class UploadRuns(Database database, CommandBus commands, IHostApplicationLifetime lifetime, ILogger<Upload> logger) : IHostedService
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(500);

    private readonly ConcurrentDictionary<Task, bool> running = [];

    public void Start(Upload upload, Account user)
    {
        var run = Task.Run(() => WatchAsync(upload, user));
        running[run] = true;
        run.ContinueWith(ended => running.TryRemove(ended, out _), TaskScheduler.Default);
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StopAsync(CancellationToken cancellationToken) =>
        await Task.WhenAll(running.Keys).WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task WatchAsync(Upload upload, Account user)
    {
        var (steps, progress) = (new StepTimer(SystemClock.Instance), new Tuple<string, long?>("Starting", null));
        var work = Task.Run(() => WorkAsync(upload, user, headway => progress = new(steps.InWords(headway).Replace('\0', ' '), headway.Percent)));
        while (await Task.WhenAny(work, Task.Delay(Beat)) != work)
        {
            var (step, percent) = progress;
            await NoteAsync(upload, "step = $3, percent = $4::bigint, beat_at = now()", step, percent);
        }

        var result = await work;
        if (await NoteAsync(upload, "result = $3::text, beat_at = null", result is null ? null : JsonSerializer.Serialize(result, Json.Output))
            && result is not (null or { Outcome.DryRun: true }))
        {
            await database.Source.ExecuteAsync("delete from ercot_transient.upload_part where upload = $1", [upload.Id], CancellationToken.None);
        }
    }

    /// <returns>Null when it was cut off, and may be tried again.</returns>
    private async Task<UploadResult?> WorkAsync(Upload upload, Account user, Action<Headway> report)
    {
        var (stopping, phrasing) = (lifetime.ApplicationStopping, Controls.OfPages.For(user));
        try
        {
            using var files = new SentFiles();
            await UploadFiles.LoadAsync(database.Source, upload, files, stopping);
            var reading = upload.Choices.Reading with
            {
                RecordedTags = TagQueries.Fetcher(() => Task.FromResult(database), stopping),
                Progress = report,
            };
            using var batch = FactFiles.Read(files.Inputs, reading, stopping);
            report(new($"{(upload.Confirmed ? "Recording" : "Checking")} {Say.Count(batch.Files.Sum(file => file.Rows), "row")}"));
            var command = upload.Choices.Command(batch, !upload.Confirmed) with { Actor = user.Name, Phrasing = phrasing, Progress = report };
            var outcome = await commands.RunAsync(command, stopping);
            return new(outcome, outcome.Deliveries, null);
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            return null;
        }
        catch (Exception error)
        {
            var problem = Problems.Describe(error, phrasing);
            Problems.Log(logger, "An upload", problem, error);
            return problem.Status >= 500 ? null : new(null, [], problem);
        }
    }

    // If the database is away the heartbeat stops, which tells the same as a note would.
    private async Task<bool> NoteAsync(Upload upload, string change, params object?[] values)
    {
        try
        {
            var sql = $"update ercot_transient.upload set {change} where id = $1 and run = $2 returning id";
            return await database.Source.RowsAsync(sql, [upload.Id, upload.Run, .. values], _ => 0, CancellationToken.None) is not [];
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }
}
