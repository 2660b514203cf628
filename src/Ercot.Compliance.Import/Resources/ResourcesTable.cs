using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Resources;

internal sealed class ResourcesTable() : FactTable<Registration>("resources", Resource, Qse with { Required = true }, Kind, RegisteredOn)
{
    private static readonly Column Kind = new("kind", "What kind of Resource it is.") { Required = true, Choices = [.. Names.All<ResourceKind>()] };
    private static readonly Column RegisteredOn = new("registered_on", "The date of its registration.") { Required = true };

    public override RowGuide Guide => new(
        "resource", "Register a Resource.",
        "resource=UNIT_7 qse=QALPHA kind=generation registered_on=2024-01-01");

    protected override Registration Read(Row row, RowTimes times) => new Registration(
        row[Resource].ToString(), row.Identifier(Qse) ?? "", row.Choice<ResourceKind>(Kind) ?? default, times.Day(RegisteredOn)?.Date ?? default);

    protected override Cell[] Identity(Registration fact) => [];

    protected override Cell[] Values(Registration fact) => [new(Qse, fact.Qse), new(Kind, fact.Kind), new(RegisteredOn, fact.RegisteredOn)];
}
