using System.Text.Json;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Web.Importing;

/// <summary>Uploads are in the database, files and all, so that any node can show or record one. Each is its sender's alone.</summary>
internal sealed class Uploads(Database database, UploadRuns runs)
{
    private const int MostKeptForUser = 5;

    /// <returns>Its id.</returns>
    public async Task<string> StartAsync(Account user, SentFiles files, Dictionary<string, string?> choices, CancellationToken cancellation)
    {
        var (id, source, key) = (Secrets.New(), database.Source, Accounts.Key(user.Name));
        await source.ExecuteAsync(
            $"""
            delete from ercot_transient.upload
            where (result is not null or {Upload.IsAbandoned}) and (sent_at < now() - interval '12 hours'
                or id in (select id from ercot_transient.upload where account = $1 order by sent_at desc offset $2))
            """,
            [key, MostKeptForUser - 1], cancellation);
        await source.ExecuteAsync(
            "insert into ercot_transient.upload (id, account, names, choices) values ($1, $2, $3, $4)",
            [id, key, files.Inputs.Select(input => input.Name).ToArray(), JsonSerializer.Serialize(choices)], cancellation);
        await UploadFiles.StoreAsync(source, id, files, cancellation);
        await BeginAsync(user, id, 0, confirmed: false);
        return id;
    }

    public async Task<Upload> FindAsync(Account user, string? id, CancellationToken cancellation) => (await database.Source.RowsAsync(
            $"select {Upload.Columns} from ercot_transient.upload where id = $1 and account = $2",
            [id ?? "", Accounts.Key(user.Name)], Upload.Read, cancellation)).FirstOrDefault()
        ?? throw new NotFoundException("This upload is no longer kept. Send the files again: what was recorded already will not be recorded twice.");

    /// <summary>Does nothing when it has been confirmed before, or has no sound preview.</summary>
    public Task ConfirmAsync(Account user, Upload upload) =>
        upload.Outcome is { DryRun: true } ? BeginAsync(user, upload.Id, upload.Run, confirmed: true) : Task.CompletedTask;

    /// <summary>Always as a dry run, which shows whether an import that was cut off had been recorded.</summary>
    public Task RetryAsync(Account user, Upload upload) =>
        upload.Abandoned ? BeginAsync(user, upload.Id, upload.Run, confirmed: false) : Task.CompletedTask;

    /// <summary>One that is still at work is left alone.</summary>
    public Task DiscardAsync(Upload upload, CancellationToken cancellation) => upload.IsAtWork
        ? Task.CompletedTask
        : database.Source.ExecuteAsync("delete from ercot_transient.upload where id = $1 and run = $2", [upload.Id, upload.Run], cancellation);

    // Of two requests that saw the same run, on whichever nodes, one begins the next.
    private async Task BeginAsync(Account user, string id, int seenRun, bool confirmed)
    {
        var begun = await database.Source.RowsAsync(
            $"""
            update ercot_transient.upload set run = run + 1, confirmed = $3, step = 'Starting', percent = null, beat_at = now(), result = null
            where id = $1 and run = $2 and ($3 or {Upload.IsAbandoned}) returning {Upload.Columns}
            """,
            [id, seenRun, confirmed], Upload.Read, CancellationToken.None);
        begun.ForEach(upload => runs.Start(upload, user));
    }
}
