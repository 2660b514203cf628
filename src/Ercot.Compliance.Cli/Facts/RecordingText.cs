using Ercot.Compliance.Cli.Notices;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Cli.Facts;

/// <summary>Shows what a command recorded and what that changed.</summary>
internal static class RecordingText
{
    private const int MostChangesShown = 30;

    public static async Task ShowAsync(Call call, Recording recording)
    {
        Terminal.Warn(recording.Warnings);
        Answers.Summary.Write(call, recording, writer => Write(writer, recording));
        if (!recording.DryRun)
        {
            await call.SeeOffAsync(recording);
        }
    }

    public static string CountChanges(IReadOnlyList<EntryChange> changes) =>
        changes.Count == 0 ? "No entry changes." : $"{Say.Count(changes.Count, "entry changes", "entries change")}:";

    public static IEnumerable<string> ReportsChanged(Recording recording)
    {
        if (recording.ReportsChanged.Count > 0)
        {
            yield return $"This changes the issued report for {Say.List(recording.ReportsChanged.Select(month => month.Iso()))}. "
                + "To send a new revision: report MONTH --issue";
        }
    }

    private static Table Counts(Recording recording) => Table.Of(
        recording.Tables, ("Table", count => count.Table), ("New", count => count.New), ("Already there", count => count.AlreadyThere),
        ("Corrected", count => count.Corrected));

    private static void Write(TextWriter writer, Recording recording)
    {
        if (recording.Tables.Count > 0)
        {
            TextTable.Write(writer, Counts(recording));
            writer.WriteLine();
        }

        if (recording.Voided is { } voided)
        {
            writer.WriteLine(TextTable.Wrap($"{(recording.DryRun ? "Would withdraw" : "Withdrawn")}: {voided}") + "\n");
        }

        WriteChanges(writer, recording.Changes);
        foreach (var line in recording.CapacityTests.Take(MostChangesShown).Concat(ReportsChanged(recording)).Concat(Remarks(recording)))
        {
            writer.WriteLine(TextTable.Wrap(line));
        }
    }

    // Where not all fit, those that open or shut a market come first.
    private static void WriteChanges(TextWriter writer, IReadOnlyList<EntryChange> changes)
    {
        writer.WriteLine(CountChanges(changes));
        var shown = changes.OrderBy(change => change.Entry.Kind != EntryKind.Disqualified).ThenByDescending(change => change.Entry.At)
            .Take(MostChangesShown).ToHashSet();
        foreach (var change in changes.Where(shown.Contains))
        {
            writer.WriteLine(TextTable.Wrap(change.Summary, 2));
        }

        if (changes.Count > shown.Count)
        {
            writer.WriteLine($"  … and {changes.Count - shown.Count:N0} more. --format json lists them all.");
        }
    }

    private static IEnumerable<string> Remarks(Recording recording)
    {
        if (recording.NotNotified > 0)
        {
            yield return $"Nobody is notified of {Say.Count(recording.NotNotified, "older entry", "older entries")}.";
        }

        yield return recording switch
        {
            { DryRun: true } => $"Dry run: nothing was recorded. It would raise {Say.Count(recording.Deliveries.Count, "notice")}.",
            { RecordedAt: { } at } => $"Recorded as commit {recording.Commit} at {at.Iso()}.",
            _ => "Nothing was new, so nothing was recorded.",
        };
    }
}
