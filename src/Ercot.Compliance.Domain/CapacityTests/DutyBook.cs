using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>A Resource's record as far as the end of a day, from which its duties are drawn up.</summary>
internal sealed class DutyBook(Resource resource, LocalDate day)
{
    public Resource Resource => resource;

    public LocalDate Day => day;

    public IEnumerable<T> Facts<T>() where T : Fact => resource.Record.Facts.OfType<T>().Where(fact => fact.When() < day.End());

    public IEnumerable<Filing> Filings(params FilingKind[] kinds) => Facts<Filing>().Where(filing => kinds.Contains(filing.Kind));

    public Profile? ProfileOn(LocalDate date) => Profile.Of(resource, Duty.EndOf(LocalDate.Min(date, day)));

    /// <param name="dueBy">The last instant that is in time.</param>
    /// <param name="lapses">The last day on which doing it late is of any use.</param>
    public Duty Draw(DeadlineKind kind, Instant dueBy, Instant? doneAt, string description, LocalDate? lapses = null)
    {
        doneAt = doneAt < day.End() ? doneAt : null;
        var state = doneAt is { } done ? (done <= dueBy ? DutyState.Met : DutyState.Late)
            : day <= dueBy.Day() ? DutyState.Open
            : day > lapses ? DutyState.Missed
            : DutyState.Overdue;
        return new(resource.Name, resource.QseAtEndOf(LocalDate.Min(dueBy.Day(), day)), kind, dueBy.Day(), state, doneAt, description);
    }
}
