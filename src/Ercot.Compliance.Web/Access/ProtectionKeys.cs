using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>Keeps the keys of cookies and forms with the ledger, so that a restart signs nobody out.</summary>
internal sealed class ProtectionKeys(NpgsqlDataSource source) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var command = source.CreateCommand("select coalesce(array_agg(xml), '{}') from ercot_access.protection_key");
        return Array.ConvertAll((string[])command.ExecuteScalar()!, XElement.Parse);
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var command = source.CreateCommand("insert into ercot_access.protection_key values ($1)");
        command.Parameters.Add(new() { Value = element.ToString() });
        command.ExecuteNonQuery();
    }
}
