using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Reports.Dispatch;

namespace Ercot.Compliance.Cli.Dispatch;

internal static class DispatchVerb
{
    public static Option<LocalDate?> PlanFrom { get; } =
        Flags.Date("--cop-from", $"Require each Resource's COP to cover the {CopChecks.DaysPlanned} Operating Days from this one.");

    public static Verb Create() => new Verb(
        "dispatch",
        "Show the dispatch checks on ERCOT's imported files: all days of one Resource, or the last month on record.",
        "dispatch UNIT_7",
        "dispatch --qse QALPHA --from 2026-01-01 --out dispatch.xlsx")
        .Taking([Flags.OptionalResource, Flags.From, PlanFrom, Flags.Qse, .. Answers.Documents.Options, .. Flags.Query])
        .Doing(async call => Write(call, await (await call.ViewAsync()).DispatchAsync(call.Question, call.Cancellation, call.Get(PlanFrom))));

    public static void Write(Call call, DispatchReview review) =>
        Answers.Write(call, DispatchReviewFile.Render(review, Answers.Documents.ChosenFormat(call)));
}
