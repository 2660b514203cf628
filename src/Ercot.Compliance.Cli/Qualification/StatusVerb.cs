using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Qualification;

internal static class StatusVerb
{
    public const string NoResources = "No Resource is on record. Import a resources table, or try: ercot-compliance demo";

    private static readonly Option<State?> InState = Flags.Choice<State>("--state", "Only services in this state.");

    public static Verb Create() => new Verb(
        "status",
        "Show the state of each service, and what lies ahead: the month so far, strikes and days left.",
        "status",
        "status UNIT_7 --as-of 2024-06-30",
        "status --qse QALPHA --state disqualified --format json")
        .Taking([Flags.OptionalResource, Flags.Qse, Flags.Service, InState, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var view = await call.ViewAsync();
            var all = await view.StatusAsync(call.Question, call.Cancellation);
            string?[] warnings = [view.Rulebook.NotYetInForce(call.Question.AsOf.Start()), await view.NewerRulesAsync(call.Cancellation)];
            Terminal.Warn(warnings.OfType<string>());

            var rows = all.FindAll(row => (call.Get(InState) ?? row.State) == row.State);
            Answers.Rows.WriteRows(
                call, rows, all.Count == 0 && call.Question.Qse is null
                    ? NoResources
                    : "Nothing matches.", Layout(rows, call.Question.Resource is not null));
        });

    /// <summary>An active state explains itself in a list, so its sentence is given only for one Resource.</summary>
    public static Table Layout(List<ServiceStatus> rows, bool explainAll) => Table.Of(
        rows, ("Resource", row => row.Resource), ("QSE", row => row.Qse), ("Service", row => row.Service),
        ("State", row => row.Since is null ? Standing.NoRecord : row.State), ("Since", row => row.Since?.Day()),
        ("Valid through", row => row.ValidThrough), ("Days left", row => row.DaysLeft)) with
    {
        Notes = rows.ConvertAll(row =>
        {
            string[] why = row.Since is not null && (explainAll || row.State != State.Qualified) ? [$"{row.Explanation} [{row.Rule}]"] : [];
            return string.Join(' ', why.Concat(Prospects.Of(row))) is { Length: > 0 } note ? note : null;
        }),
    };
}
