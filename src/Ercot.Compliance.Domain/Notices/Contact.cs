using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Notices;

/// <summary>
/// A row of the contacts table. <paramref name="Party"/> is the QSE, or the Resource for a Resource Entity, and empty for the TRE.
/// <paramref name="Email"/> holds bare addresses joined by ", ".
/// </summary>
internal sealed record Contact(Recipient Role, string Party, string? Name, string? Email, string? Webhook)
{
    public static string KeyOf(Recipient role, string party) => $"{role.Name()}/{party.ToUpperInvariant()}";

    public string Key() => KeyOf(Role, Party);
}
