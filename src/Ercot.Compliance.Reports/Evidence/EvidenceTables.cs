using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Evidence;

/// <summary>All of an explanation's evidence as flat tables, joined by the id of the entry.</summary>
internal sealed class EvidenceTables(Explanation explanation)
{
    private readonly List<EntryEvidence> entries = [.. explanation.Services.SelectMany(service => service.Entries)];

    public IReadOnlyList<Listing> All() =>
    [
        new("Entries", Entries()), new("Parameters", Parameters()), new("Facts", Facts()), new("Periods", Periods()), new("Hours", Hours()),
        new("Notices", Notices()), new("Handling", Handling()),
        new("Readings", Table.Of(explanation.Readings, ("Paragraph", reading => reading.Paragraph), ("Reading", reading => reading.Text))),
    ];

    /// <summary>Each hour once, though a week, a month and a disqualification may all rest on it.</summary>
    public Table Hours() => Table.Of(
        DistinctHours(),
        [
            ("Start", hour => hour.Start), ("Operating day", hour => hour.OperatingDay), ("Hour ending", hour => hour.HourEnding),
            ("Repeated hour", hour => hour.RepeatedHour), ("Difference MW", hour => hour.DifferenceMw), ("Acceptable", hour => hour.Acceptable),
            ("Left out", hour => hour.LeftOut), ("From telemetry", hour => hour.FromTelemetry), .. Origin<HourEvidence>(hour => hour.Current),
            ("Superseded", hour => hour.Superseded.Count == 0 ? null : string.Join(' ', Wording.Superseded(hour.Superseded))),
        ]);

    public Table Files() => Table.Of(
        FactRevisions().Select(fact => fact.Revision).Concat(DistinctHours().SelectMany(hour => hour.Superseded.Append(hour.Current)))
            .Where(revision => revision.FileSha256 is not null)
            .DistinctBy(revision => (revision.Commit, revision.File, revision.FileSha256))
            .OrderBy(revision => revision.Commit).ThenBy(revision => revision.File, StringComparer.Ordinal),
        ("File", file => file.File), ("Recorded by", file => file.Actor), ("Recorded at", file => file.RecordedAt), ("Commit", file => file.Commit),
        ("File SHA-256", file => file.FileSha256));

    private static (string, Func<T, object?>)[] Origin<T>(Func<T, Revision> of) =>
    [
        ("File", row => of(row).File), ("Line", row => of(row).Line == 0 ? null : of(row).Line), ("Recorded by", row => of(row).Actor),
        ("Recorded at", row => of(row).RecordedAt), ("Commit", row => of(row).Commit), ("Reason given", row => of(row).Reason),
        ("File SHA-256", row => of(row).FileSha256),
    ];

    private IEnumerable<HourEvidence> DistinctHours() =>
        entries.SelectMany(entry => entry.Periods).SelectMany(period => period.Scores).DistinctBy(hour => hour.Start).OrderBy(hour => hour.Start);

    private IEnumerable<(string? Entry, T Item)> Each<T>(Func<EntryEvidence, IEnumerable<T>> items) =>
        entries.SelectMany(evidence => items(evidence).Select(item => ((string?)evidence.Entry.Id, item)));

    private IEnumerable<FactRevision> FactRevisions()
    {
        return explanation.Identity.SelectMany(fact => Revisions(null, fact, "stands"))
            .Concat(Each(evidence => evidence.Facts).SelectMany(row => Revisions(row.Entry, row.Item, "stands")))
            .Concat(explanation.CapacityTests.SelectMany(test => test.Facts.SelectMany(fact => Revisions(test.Test.Id, fact, "stands"))))
            .Concat(explanation.Withdrawn.SelectMany(fact => Revisions(null, fact, "withdrawn")));

        static IEnumerable<FactRevision> Revisions(string? entry, FactEvidence fact, string standing) =>
            fact.Superseded.Select(old => new FactRevision(entry, fact.Key, "superseded", old)).Append(new(entry, fact.Key, standing, fact.Current));
    }

    private Table Entries() => Table.Of(
        entries.Select(evidence => evidence.Entry), ("Entry", entry => entry.Id), ("Service", entry => entry.Service), ("At", entry => entry.At),
        ("Kind", entry => entry.Kind), ("Reason", entry => entry.Reason), ("Valid through", entry => entry.ValidThrough), ("QSE", entry => entry.Qse),
        ("Rule", entry => entry.Rule), ("Explanation", entry => entry.Explanation));

    private Table Parameters() => Table.Of(
        Each(evidence => evidence.Parameters), ("Entry", row => row.Entry), ("Parameter", row => row.Item.Name), ("Value", row => row.Item.Value),
        ("Unit", row => row.Item.Unit), ("Paragraph", row => row.Item.Paragraph));

    private Table Facts() => Table.Of(
        FactRevisions(),
        [
            ("Entry", row => row.Entry), ("Key", row => row.Key), ("Standing", row => row.Standing), ("Fact", row => row.Revision.InWords),
            .. Origin<FactRevision>(row => row.Revision),
        ]);

    private Table Periods() => Table.Of(
        Each(evidence => evidence.Periods), ("Entry", row => row.Entry), ("From", row => row.Item.From), ("Until", row => row.Item.Until),
        ("Hours", row => row.Item.Hours), ("Acceptable hours", row => row.Item.AcceptableHours));

    private Table Notices() => Table.Of(
        Each(evidence => evidence.Notices), ("Entry", row => row.Entry), ("Notice", row => row.Item.Id), ("To", row => row.Item.To),
        ("Subject", row => row.Item.Subject), ("Retraction", row => row.Item.Retraction), ("Raised at", row => row.Item.RaisedAt),
        ("State", row => row.Item.State), ("Attempts", row => row.Item.Attempts), ("Delivered at", row => row.Item.DeliveredAt),
        ("Detail", row => row.Item.Detail));

    private Table Handling() => Table.Of(
        Each(evidence => evidence.Handling), ("Entry", row => row.Entry), ("State", row => row.Item.State), ("Note", row => row.Item.Note),
        ("Recorded by", row => row.Item.Actor), ("Recorded at", row => row.Item.RecordedAt));

    private sealed record FactRevision(string? Entry, string Key, string Standing, Revision Revision);
}
