using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Resources;

internal sealed class ResourcesTable() : FactTable("resources", Resource, Qse with { Required = true }, Kind, RegisteredOn)
{
    private static readonly Column Kind = new("kind", "What kind of Resource it is.") { Required = true, Choices = [.. Names.All<ResourceKind>()] };
    private static readonly Column RegisteredOn = new("registered_on", "The date of its registration.") { Required = true };

    protected override Fact Read(Row row, RowTimes times) => new Registration(
        row[Resource].ToString(), row.Identifier(Qse) ?? "", row.Choice<ResourceKind>(Kind) ?? default, times.Day(RegisteredOn)?.Date ?? default);
}
