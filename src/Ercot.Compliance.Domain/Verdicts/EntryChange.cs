using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Verdicts;

internal enum Change
{
    Added,
    Withdrawn,

    /// <summary>The entry stands, with other figures, dates or QSE.</summary>
    Revised,
}

/// <summary>How one entry differs between two evaluations.</summary>
/// <param name="Summary">Such as "UNIT_7 RRS: disqualification of 2024-05-06 withdrawn".</param>
internal sealed record EntryChange(Change Change, string Summary, HistoryEntry Entry)
{
    /// <summary>In order of time.</summary>
    public static List<EntryChange> Between(IEnumerable<Entry> before, IEnumerable<Entry> after)
    {
        var (old, now) = (before.Select(HistoryEntry.Of).ToList(), after.Select(HistoryEntry.Of).ToList());
        var oldById = old.ToDictionary(entry => entry.Id);
        return
        [
            .. old.ExceptBy(now.Select(entry => entry.Id), entry => entry.Id).Select(entry => Of(Change.Withdrawn, entry))
                .Concat(now.Where(entry => oldById.GetValueOrDefault(entry.Id) != entry)
                    .Select(entry => Of(oldById.ContainsKey(entry.Id) ? Change.Revised : Change.Added, entry)))
                .OrderBy(change => change.Entry.At),
        ];
    }

    /// <summary>"UNIT_7 RRS: disqualification of 2024-05-06".</summary>
    public static string Name(string resource, Service service, EntryKind kind, Instant at) =>
        $"{resource} {service.Title()}: {Noun(kind)} of {at.Day().Iso()}";

    private static EntryChange Of(Change change, HistoryEntry entry) =>
        new(change, $"{Name(entry.Resource, entry.Service, entry.Kind, entry.At)} {change.Name()} ({entry.Reason.Name()})", entry);

    private static string Noun(EntryKind kind) => kind switch
    {
        EntryKind.Unqualified => "loss of qualification",
        EntryKind.Provisional => "provisional qualification",
        EntryKind.Qualified => "qualification",
        EntryKind.Expired => "expiry",
        EntryKind.Disqualified => "disqualification",
        EntryKind.TestRequired => "test requirement",
        EntryKind.RequestRefused => "refused request",
        EntryKind.GrantRefused => "refused grant",
        _ => kind.Name(),
    };
}

internal static class Entries
{
    /// <summary>The entries that have taken effect by an instant.</summary>
    public static IEnumerable<Entry> UpTo(this IEnumerable<Entry> entries, Instant at) => entries.Where(entry => entry.At <= at);

    public static IEnumerable<Entry> AsOf(this IEnumerable<Entry> entries, LocalDate day) => entries.UpTo(day.End() - Duration.Epsilon);
}
