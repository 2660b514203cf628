using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>
/// ERCOT's 60-day disclosure listed the Resource on an Operating Day. It stands in for a registration where there is none.
/// Early files name no QSE.
/// </summary>
internal sealed record DisclosureListing(string Name, LocalDate OperatingDay, string? Qse, ResourceKind Kind) : Fact
{
    public override string Key() => $"listing/{OperatingDay.Iso()}";

    public override Instant When() => OperatingDay.Start();

    public override string Describe() =>
        $"listed by ERCOT on {OperatingDay.Iso()} as {Kind.Name()}{(Qse is null ? "" : $" under {Qse}")}";

    public override bool SameValuesAs(Fact other) => other is DisclosureListing listing && Equals(listing with { Name = Name });
}
