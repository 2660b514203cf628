using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>How a row stands to those already read for its Resource and time.</summary>
internal enum Admission
{
    New,
    Repeat,
    Conflict,
}

/// <summary>Sums up a Resource's day as its rows go by, with the same result in whatever order and however many files they come.</summary>
internal abstract class DayTally(Disclosure disclosure, string name, LocalDate day, Source source)
{
    protected const int MostHours = 25;

    private readonly (int LeastKw, int MostKw)?[] held = new (int, int)?[Products.All.Length * MostHours];
    private (Instant At, string? Name) qse = (Instant.MinValue, null);
    private ResourceKind kind;
    private ulong fingerprint;
    private int rows;

    public Source FirstRow => source;

    protected Instant Midnight { get; } = day.Start();

    protected LocalDate Day => day;

    protected MarketDesign Design { get; set; } = MarketDesigns.On(day);

    public abstract DisclosedDay Summarise();

    protected DisclosedDay Summarise(CheckLog log, ScreeningTally? screening) => new(
        disclosure, name, day, qse.Name, kind, Design, rows, $"{fingerprint:x16}-v{DispatchChecks.Version}", source, Holdings(),
        log.Assessed, [.. log.Findings], screening);

    protected void Count(Instant at, string? rowQse, ResourceKind rowKind, ProductMw mw, Fingerprint print)
    {
        (rows, fingerprint, kind) = (rows + 1, fingerprint + print.Value, DisclosureListing.MoreParticular(kind, rowKind));
        qse = rowQse is not null && at > qse.At ? (at, rowQse) : qse;
        var hour = (int)(at - Midnight).TotalHours;
        foreach (var product in Products.All)
        {
            if (mw[product] is { } known)
            {
                var kw = Kilowatts.From(known);
                ref var bounds = ref held[((int)product * MostHours) + hour];
                bounds = bounds is var (least, most) ? (Math.Min(least, kw), Math.Max(most, kw)) : (kw, kw);
            }
        }
    }

    private List<Holding> Holdings()
    {
        List<Holding> holdings = [];
        for (var place = 0; place < held.Length; place++)
        {
            var (product, hour) = Math.DivRem(place, MostHours);
            if (hour > 0 && held[place] is not null && held[place - 1] == held[place])
            {
                holdings[^1] = holdings[^1] with { Hours = holdings[^1].Hours + 1 };
            }
            else if (held[place] is var (least, most))
            {
                holdings.Add(new((Product)product, hour, 1, Kilowatts.ToMw(least), Kilowatts.ToMw(most)));
            }
        }

        return holdings;
    }
}
