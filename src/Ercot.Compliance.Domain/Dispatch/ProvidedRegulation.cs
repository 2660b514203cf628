using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;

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

    private readonly Dictionary<(string Qse, Instant At), RegulationShare> shares = [];

    public void Add(ScedRow row)
    {
        var key = (row.Qse ?? Registration.UnknownQse, row.At);
        (shares.TryGetValue(key, out var share) ? share : shares[key] = new()).Add(row);
    }

    public IEnumerable<RegulationMean> Means() =>
        Means(ShortMinutes).Concat(Means(LongMinutes))
            .OrderBy(mean => mean.Qse, StringComparer.OrdinalIgnoreCase).ThenBy(mean => mean.Start).ThenBy(mean => mean.Minutes);

    private static Instant StartOf(Instant at, int minutes) =>
        Instant.FromUnixTimeSeconds(at.ToUnixTimeSeconds() - (at.ToUnixTimeSeconds() % (minutes * NodaConstants.SecondsPerMinute)));

    private static decimal? Sum(IEnumerable<RegulationShare> all, Func<RegulationShare, decimal?> part) =>
        all.Aggregate((decimal?)0, (sum, share) => sum + part(share));

    /// <summary>In a run in which none of its Resources regulated, a QSE provided nothing.</summary>
    private IEnumerable<RegulationMean> Means(int minutes)
    {
        foreach (var period in shares.GroupBy(share => StartOf(share.Key.At, minutes)))
        {
            var runs = period.DistinctBy(share => share.Key.At).Count();
            var system = period.Sum(share => share.Value.AllTargetsMw + share.Value.ReservesMw + (share.Value.ProvidedMw ?? 0));
            var uncounted = minutes == LongMinutes ? period.SelectMany(share => share.Value.Uncounted).Distinct().Order().ToList() : [];
            foreach (var qse in period.GroupBy(share => share.Key.Qse, share => share.Value).Where(own => own.Any(share => share.Regulates)))
            {
                var provided = Sum(qse, share => share.ProvidedMw);
                var own = provided + Sum(qse, share => share.RegulatingTargetsMw + share.ReservesMw);
                string?[] missing =
                [
                    provided is null ? $"Not assessed: it needs {Say.List(qse.SelectMany(share => share.Needs).Distinct())}." : null,
                    provided is not null && qse.Any(share => share.NoGovernor) ? "Expected Governor Response is not taken off." : null,
                    own is not null && uncounted.Count > 0 ? $"The factor lacks {Say.List(uncounted)}." : null,
                ];
                yield return new(
                    qse.Key, period.Key, minutes, runs, Kilowatts.Rounded(provided / runs),
                    minutes == LongMinutes && system > 0 && own / system is { } factor ? Math.Round(factor, FactorPlaces) : null,
                    string.Join(' ', missing.OfType<string>()) is { Length: > 0 } sentences ? sentences : null);
            }
        }
    }
}
