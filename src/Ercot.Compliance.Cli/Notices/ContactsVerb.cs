using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Notices;

internal static class ContactsVerb
{
    public static Verb Create() => new Verb("contacts", "List where notices go.", "contacts")
        .Taking([Flags.KnownAt, .. Answers.Rows.Options, .. Flags.Place])
        .Doing(async call =>
        {
            var rows = await (await call.ViewAsync()).ContactListAsync(call.Cancellation);
            Answers.Rows.WriteRows(call, rows, "No contact is on record. Import a contacts table, or see: record contact --help", Table.Of(
                rows, ("QSE or Resource", row => row.Party), ("Role", row => row.Role.Title()),
                ("Addresses", row => string.Join(", ", new[] { row.Email, row.Webhook }.OfType<string>()))));
        });
}
