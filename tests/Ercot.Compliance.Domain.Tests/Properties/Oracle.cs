namespace Ercot.Compliance.Domain.Tests.Properties;

/// <summary>
/// The rules of docs/rules.md for one service, written a second time in the dullest way: a clock that ticks hour by hour, strings for
/// states, and the numbers in place. It shares no rule with the product. This part holds the clock and the Regulation periods.
/// </summary>
internal sealed partial class Oracle(RandomHistory history, Service service)
{
    private static readonly DateTimeZone Chicago = DateTimeZoneProviders.Tzdb["America/Chicago"];

    private static readonly (Instant At, LocalDate Day, bool Midnight)[] Clock =
    [
        .. from hour in Enumerable.Range(0, 24 * Period.DaysBetween(RandomHistory.FirstDay, RandomHistory.LastDay))
           let at = Chicago.AtStartOfDay(RandomHistory.FirstDay).PlusHours(hour)
           select (at.ToInstant(), at.Date, at.Hour == 0),
    ];

    private readonly List<Verdict> verdicts = [];
    private readonly List<(Instant At, LocalDate Day, bool Acceptable)> hours = [];
    private readonly HashSet<(int Year, int Month)> providedUnqualified = [];
    private Instant now;
    private LocalDate today;
    private string state = "unqualified";
    private LocalDate? validThrough;
    private Instant cleared = Instant.MinValue;

    public static Instant End => Clock[^1].At;

    private bool Active => state is "qualified" or "provisional";

    public List<Verdict> Run()
    {
        var facts = history.Facts.ToLookup(fact => fact.When());
        var scores = history.Scores.Where(_ => service == Service.Regulation).ToDictionary(score => score.Hour.Start);
        var deviations = history.Facts.OfType<ResourceEvent>().Where(fact => fact.Event == EventName.InstructedDeviation).ToList();
        foreach (var (at, day, midnight) in Clock)
        {
            (now, today) = (at, day);
            if (midnight)
            {
                CloseWeek();
                CloseMonth();
                if (Active && today > validThrough)
                {
                    Enter(state == "qualified" ? "expired/term-ended" : "unqualified/provisional-lapsed");
                }
            }

            if (facts.Contains(now))
            {
                TakeFacts([.. facts[now]]);
            }

            if (scores.TryGetValue(now, out var score) && !deviations.Exists(deviation => deviation.At <= now && now < deviation.Until))
            {
                Provide();
                hours.Add((now, today, Math.Abs(score.DifferenceKw) <= 5000));
            }
        }

        return verdicts;
    }

    private void Enter(string label, LocalDate? through = null)
    {
        verdicts.Add(new(now, label, through));
        var kind = label.Split('/')[0];
        if (kind is "unqualified" or "provisional" or "qualified" or "expired" or "disqualified")
        {
            (state, validThrough) = (kind, through);
        }
    }

    private void DisqualifyIf(bool earned, string reason)
    {
        if (earned && Active)
        {
            Enter("disqualified/" + reason);
        }
    }

    private void Provide()
    {
        if (!Active && providedUnqualified.Add((today.Year, today.Month)))
        {
            Enter("incident/provided-unqualified");
        }
    }

    private void CloseWeek()
    {
        if (today.DayOfWeek == IsoDayOfWeek.Monday && WeekBack(1).Failed)
        {
            Enter("warning/regulation-week");
            DisqualifyIf(WeekBack(1).Strike && WeekBack(2).Strike && WeekBack(3).Strike, "regulation-weeks");
        }
    }

    private void CloseMonth()
    {
        if (today.Day == 1 && MonthBack(1).Failed)
        {
            Enter("incident/regulation-month");
            DisqualifyIf(MonthBack(1).Strike && Enumerable.Range(1, 6).Count(back => MonthBack(back).Strike) >= 3, "regulation-months");
        }
    }

    private (bool Passed, bool Failed, bool Strike) WeekBack(int back) => Judge(today.PlusDays(-7 * back), today.PlusDays(7 - (7 * back)), 50);

    private (bool Passed, bool Failed, bool Strike) MonthBack(int back)
    {
        var first = new LocalDate(today.Year, today.Month, 1).PlusMonths(-back);
        return Judge(first, first.PlusMonths(1), 98);
    }

    private (bool Passed, bool Failed, bool Strike) Judge(LocalDate from, LocalDate until, int percent)
    {
        var scored = hours.FindAll(hour => hour.Day >= from && hour.Day < until);
        var failed = scored.Count(hour => hour.Acceptable) * 100 < scored.Count * percent;
        return (scored.Count > 0 && !failed, failed, failed && scored[0].At >= cleared);
    }
}

internal sealed record Verdict(Instant At, string Label, LocalDate? ValidThrough);
