using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Qualification;

internal static class HistoryVerb
{
    private static readonly Option<string[]> Kinds = new Option<string[]>("--kind")
    {
        HelpName = "KIND",
        Description = $"Only entries of this kind: {Say.List(Names.All<EntryKind>(), "or")}. Repeat it for more.",
    }.AcceptOnlyFromAmong([.. Names.All<EntryKind>()]);

    private static readonly Option<Reason?> ForReason = Flags.Parsed(
        "--reason", "REASON", "Only entries with this reason, such as rrs-deployment.", Names.Find<Reason>, Say.List(Names.All<Reason>(), "or"));

    public static Verb Create() => new Verb(
        "history",
        "List what the rules decided, oldest first.",
        "history UNIT_7",
        "history --kind disqualified --from 2024-01-01 --format csv",
        "history UNIT_7 --known-at 2024-05-07T09:00")
        .Taking([Flags.OptionalResource, Kinds, ForReason, Flags.From, Flags.Qse, Flags.Service, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var kinds = (call.Get(Kinds) ?? []).Select(Names.Find<EntryKind>).OfType<EntryKind>().ToList();
            var rows = await (await call.ViewAsync()).HistoryAsync(call.Question, kinds, call.Get(ForReason), call.Cancellation);
            var table = Table.Of(
                rows, ("At", row => row.At), ("Resource", row => row.Resource), ("QSE", row => row.Qse), ("Service", row => row.Service),
                ("Kind", row => row.Kind), ("Reason", row => row.Reason));
            Answers.Rows.WriteRows(call, rows, "No entries.", table with { Notes = rows.ConvertAll(row => $"{row.Explanation} [{row.Rule}]") });
        });
}
