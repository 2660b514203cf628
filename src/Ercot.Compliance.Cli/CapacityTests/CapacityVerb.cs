using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Reports.CapacityTests;

namespace Ercot.Compliance.Cli.CapacityTests;

internal static class CapacityVerb
{
    private static readonly Argument<int> Year = new("YYYY") { Description = "The calendar year." };
    private static readonly Option<DutyState?> InState = Flags.Choice<DutyState>("--state", "Only duties in this state.");

    public static Verb Create() => new Verb(
        "capacity", "Unannounced capacity tests, seasonal HSLs, and the duties that go with them.", "capacity tests UNIT_7", "capacity season")
        .Taking(Tests(), Season(), Duties(), Rstd(), YearOfTests());

    private static Verb Tests() => new Verb(
        "tests", "Each test with its result and flags. HTML and PDF chart its output.", "capacity tests", "capacity tests UNIT_7 --out tests.pdf")
        .Taking([Flags.OptionalResource, Flags.Qse, Flags.From, .. Answers.Documents.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var (format, view) = (Answers.Documents.ChosenFormat(call), await call.ViewAsync());
            var tests = await view.CapacityTestsAsync(call.Question, call.Cancellation);
            Answers.Write(call, CapacitySections.Render(tests, $"As of {call.Question.AsOf.Iso()}, under the rulebook {view.Rulebook.Name}", format));
        });

    private static Verb Season() => new Verb(
        "season", "Each generator's HSL for the Season, and who filed late.", "capacity season", "capacity season --as-of 2024-08-31 --qse QALPHA")
        .Taking([Flags.OptionalResource, Flags.Qse, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var rows = await (await call.ViewAsync()).SeasonHslsAsync(call.Question, call.Cancellation);
            Answers.Rows.WriteRows(call, rows, "No generator is registered.", Table.Of(
                rows, ("Resource", row => row.Resource), ("Season", row => row.Season), ("Due", row => row.DueOn), ("Filing", row => row.Filing),
                ("Filed MW", row => row.FiledMw), ("HSL MW", row => row.HslMw), ("Basis", row => row.Basis)));
        });

    private static Verb Duties() => new Verb(
        "duties", "Filings, forms, retests and checks of loads: done, late or still to do.", "capacity duties --from 2024-01-01 --state late")
        .Taking([Flags.OptionalResource, Flags.Qse, Flags.From, InState, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var rows = (await (await call.ViewAsync()).CapacityDutiesAsync(call.Question, call.Cancellation))
                .FindAll(duty => (call.Get(InState) ?? duty.State) == duty.State);
            Answers.Rows.WriteRows(call, rows, "No such duty. Those that recur begin with a Resource's row in the capacity-profiles table.", Table.Of(
                rows, ("Due", row => row.DueOn), ("Resource", row => row.Resource), ("State", row => row.State), ("Done", row => row.DoneAt?.Day()),
                ("What", row => row.Description)));
        });

    private static Verb Rstd() => new Verb("rstd", "The units that missed their RSTD in a month.", "capacity rstd 2024-07")
        .Taking([Flags.Month, Flags.Qse, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var month = call.Get(Flags.Month)!.Value;
            var rows = await (await call.ViewAsync()).MissedRstdAsync(month, call.Question, call.Cancellation);
            Answers.Rows.WriteRows(call, rows, $"No unit is known to have missed its RSTD in {month.InWords()}.", CapacitySections.Missed(rows));
        });

    private static Verb YearOfTests() => new Verb("year", "A year's tests in sum, without retests.", "capacity year 2024")
        .Taking([Year, Flags.Qse, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            YearSummary[] rows = [await (await call.ViewAsync()).CapacityYearAsync(call.Get(Year), call.Question, call.Cancellation)];
            Answers.Rows.WriteRows(call, rows, "", Table.Of(
                rows, ("Year", row => row.Year), ("Tests", row => row.Tests), ("Resources", row => row.Resources), ("MW tested", row => row.TestedMw),
                ("Met %", row => row.MetPercent), ("Missed %", row => row.MissedPercent), ("Shortfall MW", row => row.ShortfallMw),
                ("Not assessed", row => row.NotAssessed)));
        });
}
