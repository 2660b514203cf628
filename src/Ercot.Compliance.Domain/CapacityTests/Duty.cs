using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

internal enum DutyState
{
    Open,
    Overdue,
    Met,
    Late,

    /// <summary>Not done, and its Season is over.</summary>
    Missed,

    /// <summary>A request for more retests than the month allows.</summary>
    Refused,
}

/// <summary>Something that 8.1.1.2 wants done by a day, and what became of it.</summary>
internal sealed record Duty(string Resource, string Qse, DeadlineKind Kind, LocalDate DueOn, DutyState State, Instant? DoneAt, string Description)
{
    public static Instant EndOf(LocalDate day) => day.End() - Duration.Epsilon;

    /// <summary>The last instant of the last of so many Business Days after a day.</summary>
    public static Instant EndOf(Rulebook rulebook, LocalDate day, Setting businessDays) =>
        EndOf(new BusinessDays(rulebook.Holidays).After(day, rulebook.On(day, businessDays).Whole()));

    /// <summary>All that have arisen by the end of the day, with those of the next Season, soonest first.</summary>
    public static List<Duty> Of(Resource resource, LocalDate day)
    {
        if (!resource.Rulebook.TestsCapacity())
        {
            return [];
        }

        var book = new DutyBook(resource, day);
        return
        [
            .. TestDuties.Of(book).Concat(SeasonDuties.Of(book)).Concat(LoadDuties.Of(book))
                .Where(duty => resource.Rulebook.IsInForce(duty.DueOn.Start()) || duty.State == DutyState.Overdue).OrderBy(duty => duty.DueOn),
        ];
    }
}
