using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>What follows a test: its form, and the retest that the QSE asks for. 8.1.1.2(2), (4).</summary>
internal static class TestDuties
{
    public static IEnumerable<Duty> Of(DutyBook book) => Forms(book).Concat(book.Facts<RetestRequest>().Select(request => Retest(book, request)));

    // A form answers the oldest test that it is in time for, or else the latest, so that one forgotten form does not make all later ones late.
    private static IEnumerable<Duty> Forms(DutyBook book)
    {
        var tests = book.Facts<CapacityTest>().Where(test => !test.Cancelled).ToList();
        Dictionary<CapacityTest, Instant?> filed = [];
        foreach (var form in book.Filings(FilingKind.TestForm))
        {
            var waiting = tests.FindAll(test => test.At <= form.At && !filed.ContainsKey(test));
            if ((waiting.Find(test => form.At <= DueBy(test)) ?? waiting.LastOrDefault()) is { } answered)
            {
                filed[answered] = form.At;
            }
        }

        return tests.Select(test => book.Draw(
            DeadlineKind.CapacityTestForm, DueBy(test), filed.GetValueOrDefault(test),
            $"Submit the form of the capacity test of {test.At.Clock()}."));

        Instant DueBy(CapacityTest test) => Duty.EndOf(book.Resource.Rulebook, test.Until.Day(), Setting.CapacityFormBusinessDays);
    }

    private static Duty Retest(DutyBook book, RetestRequest request)
    {
        var dueBy = Retests.DueBy(book.Resource.Rulebook, request);
        var duty = book.Draw(
            DeadlineKind.CapacityRetest, dueBy, Retests.Answer(book.Resource, request)?.At,
            $"ERCOT is to begin the capacity retest requested at {request.At.Clock()} by {dueBy.Clock()}.", Season.Containing(dueBy.Day()).LastDay);
        return !Retests.UsedUp(book.Resource, request.At) ? duty : duty with
        {
            State = DutyState.Refused,
            Description = $"The month's retests were used up when one was requested at {request.At.Clock()}.",
        };
    }
}
