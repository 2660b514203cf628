using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Notices;

/// <summary>Contacts change with time, so a new row replaces the old one without being a correction.</summary>
internal static class Contacts
{
    private const string Table = "contacts";

    /// <summary>By <see cref="Contact.Key"/>.</summary>
    public static async Task<Dictionary<string, Contact>> ContactsAsync(this IQuerySession session, long position, CancellationToken cancellation) =>
        (await session.EventsAsync(StreamKeys.Contacts, position, cancellation)).Cast<ContactRecorded>()
            .GroupBy(recorded => recorded.Contact.Key())
            .ToDictionary(history => history.Key, history => history.Last().Contact);

    public static string Party(Notice notice) => notice.To switch
    {
        Recipient.Tre => "",
        Recipient.ResourceEntity => notice.Resource ?? "",
        _ => notice.Qse,
    };

    public static async Task PlanImportAsync(Commit commit, List<Sourced<Contact>> rows, Review review, CancellationToken cancellation)
    {
        var standing = rows.Count == 0 ? [] : await commit.Session.ContactsAsync(long.MaxValue, cancellation);
        foreach (var same in rows.GroupBy(row => row.Value.Key()))
        {
            var (contact, source) = same.First();
            foreach (var other in same.Where(row => row.Value != contact))
            {
                review.Faults.Add(new Fault(
                    other.Source, "role", contact.Role.Name(),
                    $"{source} gives another contact for this role. Expected one row, with all addresses in it."));
            }

            var isNew = standing.GetValueOrDefault(same.Key) != contact;
            review.Count(Table, fresh: isNew ? 1 : 0, repeats: same.Count() - (isNew ? 1 : 0));
            if (isNew)
            {
                commit.Append(StreamKeys.Contacts, new ContactRecorded(contact, source));
            }
        }
    }
}
