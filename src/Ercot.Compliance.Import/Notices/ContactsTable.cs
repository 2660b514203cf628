using System.Net.Mail;
using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Notices;

internal sealed class ContactsTable() : Table("contacts", Role, Qse, Resource, Person, Email, Webhook)
{
    private static readonly Column Role = new("role", "Whom the contact stands for.") { Required = true, Choices = [.. Names.All<Recipient>()] };
    private static readonly Column Qse = CommonColumns.Qse with { Description = "The QSE of a compliance-representative or designated-officer." };
    private static readonly Column Resource = CommonColumns.Resource with { Description = "The Resource of a resource-entity.", Required = false };
    private static readonly Column Person = new("name", "The person or desk.");
    private static readonly Column Email = new("email", "One or more bare addresses, separated by commas.") { Aliases = ["emailaddress"] };
    private static readonly Column Webhook = new("webhook", "An http or https URL to which notices are posted.");

    public override RowGuide Guide => new(
        "contact", "Where notices go.",
        "role=designated-officer qse=QALPHA email=officer@qalpha.example");

    public override IReadOnlyList<Column> Marks { get; } = [Email, Webhook];

    public override void Read(TableRows rows, FactBatch batch)
    {
        var row = rows.Row;
        while (rows.MoveNext())
        {
            var role = row.Choice<Recipient>(Role);
            var contact = new Contact(role ?? default, role is null ? "" : Party(row, role.Value), row.Name(Person), Addresses(row), Url(row));
            if (!row.Has(Email) && !row.Has(Webhook))
            {
                row.Refuse(Email, "Expected an email address, a webhook or both.");
            }

            if (row.Sound)
            {
                batch.Contacts.Add(new(contact, row.Source));
            }
        }
    }

    private static string Party(Row row, Recipient role)
    {
        var party = role switch { Recipient.Tre => null, Recipient.ResourceEntity => Resource, _ => Qse };
        foreach (var column in new[] { Qse, Resource }.Where(column => row.Has(column) != (column == party)))
        {
            row.Refuse(column, column == party
                ? $"Expected a name: the role {role.Name()} needs it."
                : $"Expected nothing here: the role {role.Name()} does not use this column.");
        }

        return party is null ? "" : row.Identifier(party) ?? "";
    }

    private static string? Addresses(Row row)
    {
        var addresses = row.Text(Email, Limits.NoteLength)?.Split([',', ';', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return addresses is null ? null
            : addresses.Length > 0 && addresses.All(IsBare) ? string.Join(", ", addresses)
            : row.Refused<string>(Email, "Expected bare addresses, such as desk@example.com, separated by commas.");
    }

    private static bool IsBare(string address) =>
        address.All(letter => letter is > ' ' and <= '~' and not ('"' or '[')) && !address.EndsWith('.') && !address.Contains("..")
        && MailAddress.TryCreate(address, out var parsed) && parsed.Address == address;

    private static string? Url(Row row) => row.Text(Webhook, Limits.NoteLength) switch
    {
        null => null,
        var url when !url.Any(letter => char.IsWhiteSpace(letter) || char.IsControl(letter))
            && Uri.TryCreate(url, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https" => url,
        _ => row.Refused<string>(Webhook, "Expected an http or https URL."),
    };
}
