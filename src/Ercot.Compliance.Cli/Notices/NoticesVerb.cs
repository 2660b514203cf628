using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Delivery;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Notices;

internal static class NoticesVerb
{
    private static readonly Option<NoticeState?> InState = Flags.Choice<NoticeState>("--state", "Only notices in this state.");

    private static readonly Argument<string?> Id = new("ID") { Description = "Only this notice.", Arity = ArgumentArity.ZeroOrOne };

    public static Verb Create() => new Verb(
        "notices",
        "List who was told what, and whether it arrived; or retry what did not.",
        "notices UNIT_7",
        "notices --state failed",
        "notices retry")
        .Taking([Flags.OptionalResource, InState, Flags.Qse, Flags.KnownAt, .. Answers.Rows.Options, .. Flags.Place, Retry()])
        .Doing(async call =>
        {
            var rows = await (await call.ViewAsync()).NoticesAsync(call.Question, call.Get(InState), call.Cancellation);
            var table = Table.Of(
                rows, ("Id", row => row.Id), ("Raised", row => row.RaisedAt), ("To", row => row.To.Title()), ("QSE", row => row.Qse),
                ("State", row => row.State), ("Attempts", row => row.Attempts));
            Answers.Rows.WriteRows(call, rows, "No notices.", table with
            {
                Notes = rows.ConvertAll(row => row.Detail is null ? row.Subject : $"{row.Subject}; {row.Detail}"),
            });
        });

    private static Verb Retry() =>
        new Verb("retry", "Try the pending and failed notices again now.", "notices retry", "notices retry 8d1f0c2b9a7e6d5c4b3a")
        .Taking([Id, .. Flags.Writing])
        .Doing(async call =>
        {
            var queued = await call.RunAsync(new RetryNotices { NoticeId = call.Get(Id), Actor = call.Actor });
            Terminal.Tell(queued.Queued == 0 ? "No notice is waiting to be sent." : $"Trying {Say.Count(queued.Queued, "notice")} again.");
            await call.SeeOffAsync(queued);
        });
}
