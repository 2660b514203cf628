using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Resources;

namespace Ercot.Compliance.Web.Asking;

/// <summary>One Resource as the user may see it: up to the day asked and, for a QSE, only in its own periods.</summary>
internal sealed class ScopedResource
{
    private readonly TrackedResource tracked;
    private readonly CancellationToken cancellation;

    /// <summary>For queries that sort rows by the QSE of their instant. It reaches into the day on which the Resource left.</summary>
    private readonly Question byInstant;

    public ScopedResource(LedgerView view, Question asked, TrackedResource tracked, CancellationToken cancellation)
    {
        (View, this.tracked, this.cancellation) = (view, tracked, cancellation);
        Periods = PeriodsOf(tracked.Resource, asked.Qse, asked.AsOf);
        var last = Periods is [.., var period] ? period : throw new NotFoundException($"No Resource is registered as {asked.Resource}.");
        LeftAt = last.End < asked.AsOf.End() ? last.End : null;
        byInstant = asked with { AsOf = (last.End - Duration.Epsilon).Day() };
        var firstDay = last.Start == Instant.MinValue ? (LocalDate?)null : (last.Start - Duration.Epsilon).Day().PlusDays(1);
        Question = asked with { AsOf = last.End.Day().PlusDays(-1), From = asked.From is null || firstDay > asked.From ? firstDay : asked.From };
    }

    public LedgerView View { get; }

    /// <summary>Only whole days of the user's last period, so that any query that keeps to From and AsOf is safe with it.</summary>
    public Question Question { get; }

    /// <summary>The times that the user may see. Whatever is taken from <see cref="Resource"/> must be held to them.</summary>
    public IReadOnlyList<Interval> Periods { get; }

    /// <summary>When the Resource left the user's QSE, if it has.</summary>
    public Instant? LeftAt { get; }

    public Resource Resource => tracked.Resource;

    public string Name => Resource.Name;

    public string Qse => Resource.QseAtEndOf(Question.AsOf) is var qse && Question.Fits(Question.Qse, qse) ? qse : Question.Qse!;

    /// <summary>Oldest first.</summary>
    public IEnumerable<Entry> Entries => byInstant.Pick(tracked.Document.Entries);

    public IEnumerable<Fact> Facts => Resource.Record.Facts.Where(Shows);

    /// <summary>A QSE's periods up to the end of a day; all that time when no QSE is named.</summary>
    public static List<Interval> PeriodsOf(Resource? resource, string? qse, LocalDate day) =>
    [
        .. (qse is null ? [new(null, null)] : resource?.PeriodsUnder(qse) ?? [])
            .Select(period => new Interval(period.HasStart ? period.Start : Instant.MinValue, period.HasEnd ? period.End : Instant.MaxValue))
            .Within(new(Instant.MinValue, day.End())),
    ];

    public bool Shows(Instant at) => Periods.Any(period => period.Contains(at));

    public HourTally Tally(Interval span) => Periods.Within(span).Select(Resource.Hours.Tally)
        .Aggregate(default(HourTally), (sum, part) => new(sum.Hours + part.Hours, sum.AcceptableHours + part.AcceptableHours));

    /// <summary>The spans of a service's states. The entry is null for a state that was carried in from another QSE's period.</summary>
    public IEnumerable<(Interval Span, State State, Entry? Entry)> States(Service service)
    {
        var entries = tracked.Document.Entries.Where(entry => entry.Service == service && entry.Kind.AsState() is not null).ToList();
        return
            from pair in entries.Zip(entries.Skip(1).Select(next => next.At).Append(Instant.MaxValue))
            from span in Periods.Within(new(pair.First.At, pair.Second))
            select (span, pair.First.Kind.AsState()!.Value, Shows(pair.First.At) ? pair.First : null);
    }

    public Task<List<ServiceStatus>> StatusAsync() => View.StatusAsync(Question, cancellation);

    public Task<Certificate> CertificateAsync() => View.CertificateAsync(byInstant, cancellation);

    public async Task<List<FactEvidence>> FactsAsync() => Sift(await View.FactsAsync(byInstant, cancellation));

    public Task<List<HourEvidence>> HoursAsync(LocalDate? day = null) => View.HoursAsync(
        day is { } only ? byInstant with { From = only, AsOf = LocalDate.Min(only, byInstant.AsOf) } : byInstant, cancellation);

    public async Task<List<MinuteEvidence>> MinutesAsync(OperatingHour hour) =>
        (await View.MinutesAsync(byInstant, hour, cancellation)).FindAll(minute => Shows(minute.Start));

    /// <param name="from">Leaves out other services and earlier days, which spares reading their evidence.</param>
    public async Task<Explanation> ExplainAsync(Entry? from = null)
    {
        var whole = await View.ExplainAsync(from is null ? byInstant : byInstant with { Service = from.Service, From = from.At.Day() }, cancellation);
        if (Question.Qse is not { } own)
        {
            return whole;
        }

        var status = await StatusAsync();
        return whole with
        {
            Qse = Qse,
            AsOf = Question.AsOf,
            StreamHash = "",
            Identity = Sift(whole.Identity),
            CapacityTests = [.. whole.CapacityTests.Select(test => test with { Facts = Sift(test.Facts) })],
            Withdrawn = Sift(whole.Withdrawn.Where(fact => !NamesQse(fact))),
            Services =
            [
                .. from service in whole.Services
                   join last in status on service.Service equals last.Service
                   select new ServiceExplanation(last.Service, last.State, last.ValidThrough, last.Explanation, [.. service.Entries.Select(Cut)]),
            ],
        };

        EntryEvidence Cut(EntryEvidence entry) => entry with
        {
            Facts = Sift(entry.Facts),
            Periods = [.. entry.Periods.Select(period => period with { Scores = [.. period.Scores.Where(hour => Shows(hour.Start))] })],
            Notices = [.. entry.Notices.Where(notice => Question.Fits(own, notice.Qse))],
        };
    }

    private static bool NamesQse(FactEvidence fact) =>
        fact.Key == Registration.TheKey || fact.Key.StartsWith(EventName.QseChanged.Name(), StringComparison.Ordinal);

    private bool Shows(Fact fact) => Shows(fact.When()) && (fact is not DisclosureListing { Qse: { } qse } || Question.Fits(Question.Qse, qse));

    // An earlier version of a registration or a change of QSE may name another QSE.
    private List<FactEvidence> Sift(IEnumerable<FactEvidence> facts)
    {
        if (Question.Qse is null)
        {
            return [.. facts];
        }

        var shown = Facts.Concat(tracked.Document.Voided.Where(Shows)).Select(fact => fact.Key()).ToHashSet();
        return
        [
            .. from fact in facts
               where HourLog.FromKey(fact.Key) is { } hour ? Shows(hour.Start) : shown.Contains(fact.Key)
               select NamesQse(fact) ? fact with { Superseded = [] } : fact,
        ];
    }
}
