using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>A row of the resources table.</summary>
internal sealed record Registration(string Name, string Qse, ResourceKind Kind, LocalDate RegisteredOn) : Fact
{
    public const string TheKey = "registration";
    public const string UnknownQse = "unknown";

    public override string Table() => "resources";

    public override string Key() => TheKey;

    public override Instant When() => RegisteredOn.Start();

    protected override string Describe(FactStyle style) => $"registered on {RegisteredOn.Iso()} as {style.Of(Kind)} under {Qse}";

    public override bool SameValuesAs(Fact other) => other is Registration registration && Equals(registration with { Name = Name });
}
