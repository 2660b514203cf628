using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Importing;

internal readonly record struct FiledScore(HourScore Score, string File, bool FromTelemetry)
{
    public Source Source => new(File, Score.Line);

    public override string ToString() => $"{Say.Mw(Score.DifferenceMw)} for {Score.Hour}{(FromTelemetry ? " from telemetry" : "")}";
}

/// <summary>Works out which of a Resource's hourly scores, given or computed from telemetry, are to be recorded.</summary>
internal static class HourImport
{
    private const string Table = "regulation-hours";

    public static async Task<List<LedgerEvent>> PlanAsync(
        Commit commit, Registration registration, ResourceBatch part, ResourceDocument before, TelemetryImport telemetry, Review review,
        CancellationToken cancellation)
    {
        var rows = Distinct(part, telemetry.Scores, review);

        // Only hours that the projection has marked need their values read, so appending a new day reads no events.
        var overlap = rows.Select(row => row.Score.Hour).Concat(telemetry.Unscored).Where(IsKnown).ToList();
        var months = ByMonth(overlap, hour => hour).Select(month => month[0].Start.Month()).ToHashSet();
        var log = await HourLog.LoadAsync(commit.Session, before.Id, months, long.MaxValue, cancellation);

        var admitted = overlap.Count == 0 ? rows : rows.FindAll(row => Admit(row, log[row.Score.Hour]));
        if (overlap.Count == 0 && rows.Count > 0)
        {
            review.Count(Table, fresh: rows.Count);
        }

        if (admitted.Count > 0)
        {
            review.CheckDate(registration, admitted[0].Score.Hour.Start, admitted[0].Source);
        }

        if (admitted.Count > 1 && admitted[^1].Score.Hour.Start >= registration.When())
        {
            review.CheckDate(registration, admitted[^1].Score.Hour.Start, admitted[^1].Source);
        }

        var emptied = telemetry.Unscored.Where(hour => log[hour] is { VoidedBy: null, Event.FromTelemetry: true });
        return
        [
            .. ByMonth(admitted, row => row.Score.Hour)
                .SelectMany(month => month.GroupBy(row => (row.File, row.FromTelemetry), row => row.Score))
                .Select(file => HoursScored.Of(file.Key.File, file.Key.FromTelemetry, [.. file])),
            .. emptied.GroupBy(hour => hour.Start.Month(), hour => hour.Start).Select(month => new HoursVoided(month.Key, [.. month])),
        ];

        bool IsKnown(OperatingHour hour) => before.Record.Hours.Scored.Contains(hour) || before.VoidedHours.Contains(hour);

        bool Admit(FiledScore row, HourRevision? recorded)
        {
            var same = recorded?.Score.DifferenceKw == row.Score.DifferenceKw;
            var held = recorded switch
            {
                null => Held.Nothing,

                // Samples that stay withdrawn never get this far, so a score from telemetry rests on new ones.
                { VoidedBy: not null } => same && (review.Correcting || !row.FromTelemetry) ? Held.SameButVoided : Held.Nothing,
                _ when same => Held.Same,

                // More samples of an hour that came from telemetry complete it; they do not contradict it.
                { Event.FromTelemetry: true } when row.FromTelemetry => Held.Nothing,
                _ => Held.Other,
            };
            return review.Admit(Table, held, row.Source, () =>
                (part.Name, $"{row}", $"{Say.Mw(recorded!.Score.DifferenceMw)}, from {new Source(recorded.Event.File, recorded.Score.Line)}"));
        }
    }

    /// <summary>The scores in order of hour, each hour once.</summary>
    private static List<FiledScore> Distinct(ResourceBatch part, List<FiledScore> computed, Review review)
    {
        List<FiledScore> rows = new(part.Hours.Values.Sum(scores => scores.Count) + computed.Count);
        rows.AddRange(computed);
        foreach (var (file, scores) in part.Hours)
        {
            scores.ForEach(score => rows.Add(new(score, file, false)));
        }

        if (Enumerable.Range(1, Math.Max(0, rows.Count - 1)).All(i => rows[i - 1].Score.Hour.Number < rows[i].Score.Hour.Number))
        {
            return rows;
        }

        List<FiledScore> distinct = new(rows.Count);
        foreach (var row in rows.OrderBy(row => row.Score.Hour.Number))
        {
            if (distinct is not [.., var first] || first.Score.Hour != row.Score.Hour)
            {
                distinct.Add(row);
            }
            else if (first.Score.DifferenceKw == row.Score.DifferenceKw)
            {
                review.Count(Table, repeats: 1);
            }
            else
            {
                review.Faults.Add(() => Review.Twice(row.Source, part.Name, $"{row}", first.Source, $"{first}"));
            }
        }

        return distinct;
    }

    /// <summary>Cuts rows that are in order of hour at each month's end, with one calendar look-up for each month.</summary>
    private static IEnumerable<List<T>> ByMonth<T>(List<T> rows, Func<T, OperatingHour> hourOf)
    {
        for (int start = 0, end = 0; start < rows.Count; start = end)
        {
            var month = hourOf(rows[start]).Start.Month().Span();
            var (first, next) = (OperatingHour.Containing(month.Start).Number, OperatingHour.Containing(month.End).Number);
            while (end < rows.Count && hourOf(rows[end]).Number is var number && number >= first && number < next)
            {
                end++;
            }

            yield return rows[start..end];
        }
    }
}
