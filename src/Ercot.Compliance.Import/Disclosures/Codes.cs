using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>The few texts that fill a long column, such as QSEs or statuses, each made into a string once.</summary>
internal sealed class Codes(Row row, Column column, Func<string, string> spell)
{
    private readonly ByResource<string> known = new(row, column, spell);

    public string? Read() => row.Has(column) ? known.Find() : null;
}
