using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The kinds of file that are summarised by the day. The names are stored, so they never change.</summary>
internal enum Disclosure
{
    ErcotSced,
    ErcotDam,
    ErcotCop,

    /// <summary>A QSE's own table, or ERCOT's report NP1-302.</summary>
    SupplyResponsibilities,
}

/// <summary>Hours in a row in which a product stayed within the same bounds. An hour in no holding is unknown.</summary>
/// <param name="FirstHour">Counted from 0 at the start of the Operating Day.</param>
internal sealed record Holding(Product Product, int FirstHour, int Hours, decimal LeastMw, decimal MostMw);

/// <summary>All that is kept of one kind of file for one Resource and Operating Day.</summary>
/// <param name="Name">The Resource's; for supply responsibilities, the QSE's.</param>
/// <param name="Fingerprint">Of the values read, in any order, and then the version of the checks. It tells a repeat from a reissue.</param>
internal sealed record DisclosedDay(
    Disclosure Disclosure,
    string Name,
    LocalDate OperatingDay,
    string? Qse,
    ResourceKind Kind,
    MarketDesign Design,
    int Rows,
    string Fingerprint,
    Source Source,
    IReadOnlyList<Holding> Holdings,
    IReadOnlyDictionary<DispatchCheck, int> Assessed,
    IReadOnlyList<DispatchFinding> Findings,
    ScreeningTally? Screening)
{
    /// <summary>Its identity within its Resource.</summary>
    public string Key() => $"{Disclosure.Name()}/{OperatingDay.Iso()}";

    public string Describe() => $"{Key()}: {Say.Count(Rows, "row")} with fingerprint {Fingerprint}";

    /// <summary>Whatever version of the checks each went through.</summary>
    public bool HasRowsOf(DisclosedDay other) => Fingerprint.Split('-')[0] == other.Fingerprint.Split('-')[0];

    public bool IsOfResource() => Disclosure != Disclosure.SupplyResponsibilities;

    public DisclosureListing Listing() => new(Name, OperatingDay, Kind, Qse, Qse is null ? null : OperatingDay);

    public IEnumerable<(Product Product, OperatingHour Hour, decimal LeastMw, decimal MostMw)> Hours()
    {
        var midnight = OperatingHour.Containing(OperatingDay.Start()).Number;
        return Holdings.SelectMany(
            holding => Enumerable.Range(midnight + holding.FirstHour, holding.Hours),
            (holding, hour) => (holding.Product, new OperatingHour(hour), holding.LeastMw, holding.MostMw));
    }
}
