using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary>Keeps the keys of cookies and forms with the ledger, so that every node has them and a restart signs nobody out.</summary>
internal sealed class ProtectionKeys(NpgsqlDataSource source) : IXmlRepository
{
    /// <summary>The first use makes a key if none is valid. Two nodes that each made one would refuse each other's cookies.</summary>
    public static Task EnsureAsync(NpgsqlDataSource source, IDataProtectionProvider protection, CancellationToken cancellation) =>
        AccessSchema.AloneAsync(source, () => Task.FromResult(protection.CreateProtector("start").Protect([])), cancellation);

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var command = source.CreateCommand("select coalesce(array_agg(xml), '{}') from ercot_transient.protection_key");
        return Array.ConvertAll((string[])command.ExecuteScalar()!, XElement.Parse);
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var command = source.CreateCommand("insert into ercot_transient.protection_key values ($1)");
        command.Parameters.Add(new() { Value = element.ToString() });
        command.ExecuteNonQuery();
    }
}
