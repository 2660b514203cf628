using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Tests.Properties;

/// <summary>
/// A dense history that replays from its seed. Its facts fall on a few instants, many of them the close of a week or month or the
/// anniversary of another, in two bursts five years apart, so that facts collide with each other and with the ends of terms.
/// </summary>
internal sealed class RandomHistory
{
    public static readonly LocalDate FirstDay = new(2019, 11, 1);
    public static readonly LocalDate LastDay = new(2027, 6, 30);

    private const int DaysInBurst = 430;

    private static readonly EventName[] Events =
    [
        .. Enum.GetValues<EventName>().Where(name => name < EventName.CorrectiveActionPlan),
        EventName.TestPassed, EventName.TestFailed, EventName.GovernorFailed, EventName.GovernorFailed,
        EventName.RetestRequested, EventName.RetestRequested, EventName.ProvisionalGranted, EventName.ProvisionalGranted,
    ];

    private readonly Random random;

    public RandomHistory(int seed)
    {
        random = new(seed);
        Kind = Pick(Enum.GetValues<ResourceKind>());
        Rulebook = BuiltInRulebooks.Find(Pick("nodal", "nodal-two-strike"))!;

        // Each history has its own temper: with every kind of event in all of them, no term would ever run its length.
        var (instants, failing) = (Instants(), Pick(0.03, 0.2, 0.6));
        EventName[] events = [EventName.TestPassed, .. Events.Where(_ => random.Next(3) > 0)];
        Facts =
        [
            new Registration("UNIT_1", "Q0", Kind, FirstDay),
            .. Enumerable.Range(0, Pick(20, 60, 200)).Select(_ => Fact(Pick(instants), events, failing)).DistinctBy(fact => fact.Key()),
        ];
        Scores = [.. Hours(instants, failing).DistinctBy(score => score.Hour)];
    }

    public ResourceKind Kind { get; }

    public Rulebook Rulebook { get; }

    public Fact[] Facts { get; }

    public HourScore[] Scores { get; }

    public Resource Judge(Rulebook? under = null) => Resource.From(
        new ResourceRecord([], HourMarks.None.With(Scores, under ?? Rulebook)).With(Facts.ToDictionary(fact => fact.Key(), Fact? (fact) => fact)),
        under ?? Rulebook)!;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private Instant[] Instants() =>
    [
        .. from _ in Enumerable.Range(0, 14)
           let any = FirstDay.PlusDays(7 + random.Next(DaysInBurst))
           let day = Pick(any, any, any.Monday(), any.ToYearMonth().FirstDay(), any.ToYearMonth().LastDay(), new LocalDate(2020, 2, 29))
           from echo in new[] { day, day.PlusDays(90), day.PlusYears(1).PlusDays(Pick(-1, 0)), day.PlusYears(5).PlusDays(Pick(-1, 0, 0)) }
           select echo.Start() + Duration.FromHours(Pick(0, 0, 0, 14, 23)),
    ];

    private Fact Fact(Instant at, EventName[] events, double failing)
    {
        var (reserve, fails) = (Pick(Service.Rrs, Service.Nonspin), random.NextDouble() < failing);
        switch (random.Next(20))
        {
            case 0:
                return new TestReading(at, reserve, at)
                {
                    ScheduleUpdateSeconds = 10,
                    Minute5 = new(50, 50),
                    Minute10 = new(50, fails ? 44 : 45),
                    Minute30 = new(50, fails ? 44 : 45),
                    OnlineAtMinute30 = true,
                    InstructedMw = 20,
                    LoadBeforeMw = 30,
                    LoadAfterMw = fails ? 12 : 11,
                    Unannounced = Pick(true, false),
                };
            case < 9:
                return new Deployment(at, reserve)
                {
                    Minute5 = new(3.3m, fails ? Pick(8.3m, 8.4m) : 8.3m, Pick(false, false, true)),
                    Minute10 = new(100, fails ? 94.9m : 95, Pick(false, false, true)),
                    Minute30 = new(100, fails ? 105.1m : 105),
                    InstructedMw = 20,
                    BaselineMw = 30,
                    LoadMw = fails ? 11.1m : 11,
                    ScheduleUpdateSeconds = Pick<decimal?>(null, 10, 11),
                    Retest = Pick(false, false, false, true),
                };
            default:
                return Event(at, Pick(events));
        }
    }

    private ResourceEvent Event(Instant at, EventName name) => name switch
    {
        EventName.Retired => new(at, name, null),
        EventName.QseChanged => new(at, name, null) { Qse = Pick("Q1", "Q2"), CapabilityDemonstrated = Pick(true, false) },
        EventName.InstructedDeviation => new(at, name, null) { Until = at + Duration.FromHours(random.Next(1, 200)) },
        EventName.GovernorFailed or EventName.GovernorPassed => new(at, name, Service.Rrs),
        _ => new(at, name, Pick([.. BuiltInRulebooks.Default.Services])) { Days = Pick<int?>(null, 1, 90, 91), Unannounced = Pick(true, false) },
    };

    private IEnumerable<HourScore> Hours(Instant[] instants, double failing)
    {
        var weekly = from start in new[] { FirstDay.PlusDays(7), FirstDay.PlusYears(5) }
                     from week in Enumerable.Range(0, DaysInBurst / 7)
                     where random.Next(8) > 0
                     select start.Monday().PlusWeeks(week).Start() + Duration.FromHours(Pick(0, 167, random.Next(168)));
        return from start in weekly.Concat(instants.Where(_ => random.Next(3) == 0))
               let share = random.NextDouble() < failing ? Pick(0.02, 0.5, 0.9) : 0
               from hour in Enumerable.Range(OperatingHour.Containing(start).Number, Pick(1, 2, 12, 25))
               select new HourScore(new(hour), Pick(1, -1) * (random.NextDouble() < share ? 5001 : Pick(0, 5000)), 0);
    }
}
