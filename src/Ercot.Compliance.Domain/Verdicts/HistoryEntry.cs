using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>An entry as <c>history</c> and reports give it: without its grounds, which <c>explain</c> opens.</summary>
internal sealed record HistoryEntry(
    string Resource,
    string Qse,
    Service Service,
    Instant At,
    EntryKind Kind,
    Reason Reason,
    LocalDate? ValidThrough,
    string Rule,
    string Explanation,
    string Id)
{
    public static HistoryEntry Of(Entry entry) => new(
        entry.Resource, entry.Qse, entry.Service, entry.At, entry.Kind, entry.Reason, entry.ValidThrough, entry.Rule, entry.Explanation, entry.Id);
}
