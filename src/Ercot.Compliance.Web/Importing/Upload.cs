using Ercot.Compliance.Import;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Importing;

/// <summary>Files on their way in: first tried as a dry run, then recorded if the user says so. Both run apart from any request.</summary>
internal sealed class Upload(string user, SentFiles files, ImportChoices choices, CommandBus commands, Instant sentAt)
{
    private readonly Lock starting = new();

    public string Id { get; } = Secrets.New();

    public string User => user;

    public Instant SentAt => sentAt;

    public SentFiles Files => files;

    public ImportChoices Choices => choices;

    public bool Confirmed { get; private set; }

    /// <summary>The dry run or, once confirmed, the import.</summary>
    public Task<Recording> Work { get; private set; } = null!;

    /// <summary>The step under way, and its percentage where that is known.</summary>
    public Tuple<string, long?> Progress { get; private set; } = new("Starting", null);

    public void Preview(CancellationToken stopping) => Work = Task.Run(() => RunAsync(dryRun: true, stopping), stopping);

    /// <summary>Does nothing when it has been confirmed before, or has no sound preview.</summary>
    public void Confirm(CancellationToken stopping)
    {
        lock (starting)
        {
            if (!Confirmed && Work.IsCompletedSuccessfully)
            {
                (Confirmed, Progress) = (true, new("Starting", null));
                Work = Task.Run(() => RunAsync(dryRun: false, stopping), stopping);
            }
        }
    }

    private async Task<Recording> RunAsync(bool dryRun, CancellationToken stopping)
    {
        var reading = choices.Reading with
        {
            Progress = (file, bytes, total) => Progress = new($"Reading {file}", total > 0 ? bytes * 100 / total : null),
        };
        var batch = FactFiles.Read(files.Inputs, reading, stopping);
        Progress = new($"{(dryRun ? "Checking" : "Recording")} {Say.Count(batch.Files.Sum(file => file.Rows), "row")}", null);
        var recording = await commands.RunAsync(choices.Command(batch, dryRun) with { Actor = user }, stopping);
        if (!dryRun)
        {
            files.Dispose();
        }

        return recording;
    }
}
