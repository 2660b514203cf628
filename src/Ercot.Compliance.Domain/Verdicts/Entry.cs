using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>Something that the rules decided. Its id stays the same for as long as the decision stands.</summary>
internal sealed record Entry(
    string Id,
    string Resource,
    string Qse,
    Service Service,
    Instant At,
    EntryKind Kind,
    Reason Reason,
    LocalDate? ValidThrough,
    string Rule,
    string Explanation,
    Grounds Grounds)
{
    /// <summary>Whether the close of a month caused it, at 00:00 on the first of the next.</summary>
    public bool IsMonthVerdict() => Reason.Row().ClosesMonth;

    /// <summary>The month whose report lists it.</summary>
    public YearMonth ReportMonth() => At.Month().PlusMonths(IsMonthVerdict() ? -1 : 0);
}
