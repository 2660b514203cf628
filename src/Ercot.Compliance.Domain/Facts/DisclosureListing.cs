using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>
/// What ERCOT's disclosures, taken together, say of who a Resource is. It stands in for a registration where there is none.
/// A Resource has one, which is recorded again only when another day changes it, so its record does not grow by the day.
/// </summary>
/// <param name="OperatingDay">The first on which it is listed.</param>
/// <param name="Qse">The first that is named; early files name none.</param>
internal sealed record DisclosureListing(string Name, LocalDate OperatingDay, ResourceKind Kind, string? Qse, LocalDate? QseNamedOn) : Fact
{
    public const string TheKey = "listing";

    /// <summary>A COP does not say what a Resource is, and a load shows that it is controllable only when it is dispatched.</summary>
    public static ResourceKind MoreParticular(ResourceKind first, ResourceKind second) => Rank(second) > Rank(first) ? second : first;

    /// <summary>None: it is drawn from ERCOT's files.</summary>
    public override string? Table() => null;

    public override string Key() => TheKey;

    public override Instant When() => OperatingDay.Start();

    protected override string Describe(FactStyle style) =>
        $"listed by ERCOT from {OperatingDay.Iso()} as {style.Of(Kind)}{(Qse is null ? "" : $" under {Qse}")}";

    /// <summary>The alphabet breaks ties, so that the order in which files arrive never does.</summary>
    public DisclosureListing Merge(DisclosureListing other)
    {
        var named = new[] { this, other }.OrderBy(each => each.QseNamedOn ?? LocalDate.MaxIsoValue).ThenBy(each => each.Qse, StringComparer.Ordinal);
        return named.First() with
        {
            Name = string.CompareOrdinal(Name, other.Name) <= 0 ? Name : other.Name,
            OperatingDay = LocalDate.Min(OperatingDay, other.OperatingDay),
            Kind = MoreParticular(Kind, other.Kind),
        };
    }

    public Registration AsRegistration() => new(Name, Qse ?? Registration.UnknownQse, Kind, OperatingDay);

    private static int Rank(ResourceKind kind) =>
        kind switch { ResourceKind.Storage => 3, ResourceKind.ControllableLoad => 2, ResourceKind.Load => 1, _ => 0 };
}
