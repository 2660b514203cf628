using Ercot.Compliance.Domain.Facts;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>A QSE's mean Provided Regulation over one or ten minutes and, over ten, its participation factor. Null is unknown.</summary>
/// <param name="Missing">What the formula needs and the rows lack.</param>
internal sealed record RegulationMean(
    string Qse, Instant Start, int Minutes, int Runs, decimal? ProvidedMw, decimal? ParticipationFactor, string? Missing)
{
    public string Label { get; } = "screening estimate";
}

/// <summary>8.1.2.4.1(1) and (2), from the SCED rows that it is shown.</summary>
internal sealed class ProvidedRegulation
{
    private const int ShortMinutes = 1;
    private const int LongMinutes = 10;
    private const int FactorPlaces = 6;

    private readonly Dictionary<(string Qse, Instant At), Share> shares = [];
    private readonly Dictionary<Instant, decimal?> systemMw = [];

    public void Add(ScedRow row)
    {
        var regulating = row.Design == MarketDesign.CoOptimised
            ? row.Carried is { RegUp: > 0 } or { RegDown: > 0 } : Statuses.IsRegulating(row.Status);

        // Paragraph (1)(b) takes a dynamically scheduled QSE's load and trades, which no file has.
        var dynamic = row.Status == Statuses.DynamicallyRegulating;
        var provided = !regulating ? 0 : dynamic ? null : row.AboveBasePointMw - (row.GovernorResponseMw ?? 0);

        // A load that SCED does not dispatch has no Base Point to count.
        var basePoint = row.Kind == ResourceKind.Load ? 0 : row.BasePointMw;
        systemMw[row.At] = systemMw.GetValueOrDefault(row.At, 0) + (basePoint ?? 0) + (provided ?? 0);
        if (regulating)
        {
            var key = (row.Qse ?? ResourceRecord.UnknownQse, row.At);
            var sum = shares.GetValueOrDefault(key, new(0, 0, false, false));
            shares[key] = new(
                sum.ProvidedMw + provided, sum.BasePointsMw + basePoint, sum.Dynamic || dynamic, sum.NoGovernor || row.GovernorResponseMw is null);
        }
    }

    public IEnumerable<RegulationMean> Means() =>
        Means(ShortMinutes).Concat(Means(LongMinutes))
            .OrderBy(mean => mean.Qse, StringComparer.OrdinalIgnoreCase).ThenBy(mean => mean.Start).ThenBy(mean => mean.Minutes);

    private static Instant StartOf(Instant at, int minutes) =>
        Instant.FromUnixTimeSeconds(at.ToUnixTimeSeconds() - (at.ToUnixTimeSeconds() % (minutes * NodaConstants.SecondsPerMinute)));

    /// <summary>In a run in which none of its Resources regulated, a QSE provided nothing.</summary>
    private IEnumerable<RegulationMean> Means(int minutes)
    {
        var runs = systemMw.ToLookup(run => StartOf(run.Key, minutes), run => run.Value);
        foreach (var period in shares.GroupBy(share => (share.Key.Qse, Start: StartOf(share.Key.At, minutes)), share => share.Value))
        {
            var (count, system) = (runs[period.Key.Start].Count(), runs[period.Key.Start].Sum());
            var provided = period.Aggregate((decimal?)0, (sum, share) => sum + share.ProvidedMw);
            var own = period.Aggregate(provided, (sum, share) => sum + share.BasePointsMw);
            var missing = period.Any(share => share.Dynamic) ? "the load and trades of a dynamically scheduled QSE"
                : provided is null ? "an output or a Base Point"
                : period.Any(share => share.NoGovernor) ? "expected governor response, which is not taken off"
                : null;
            yield return new(
                period.Key.Qse, period.Key.Start, minutes, count, Kilowatts.Rounded(provided / count),
                minutes == LongMinutes && system > 0 && own / system is { } factor ? Math.Round(factor, FactorPlaces) : null, missing);
        }
    }

    private sealed record Share(decimal? ProvidedMw, decimal? BasePointsMw, bool Dynamic, bool NoGovernor);
}
