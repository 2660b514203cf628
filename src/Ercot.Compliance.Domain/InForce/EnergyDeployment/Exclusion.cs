using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>A time whose intervals are not scored because of a recorded fact: 8.1.1.4.1(5), (8)(c); 8.1.1.1(6). Any overlap counts.</summary>
internal sealed record Exclusion(Interval Span, Mark Mark, string Fact)
{
    private const long SettlementIntervalSeconds = 15 * NodaConstants.SecondsPerMinute;

    /// <summary>A member's time in its IRR Group comes first. A group is out whenever a member is, unless that one is just Off-Line.</summary>
    public static List<Exclusion> Of(ResourceRecord record, Rulebook rulebook)
    {
        if (record.FindRegistration()?.Kind is not { } kind || !rulebook.Applies(Rule.EnergyDeployment))
        {
            return [];
        }

        var members = new GroupMembers(record);
        IEnumerable<Fact> facts = kind == ResourceKind.ControllableLoad ? record.Facts : record.Facts.ButDeployments;
        return
        [
            .. from pair in GroupMembership.Spans(record.Facts.OfType<GroupMembership>())
               select new Exclusion(pair.Span, Mark.InGroup, pair.Membership.Key()),
            .. from fact in facts
               from part in Of(kind, fact, rulebook)
               select new Exclusion(part.Span, part.Mark, fact.Key()),
            .. from copy in members.Copies
               from part in Of(kind, copy.Fact, rulebook)
               where part.Mark != Mark.Offline
               from span in members.Within(copy.Member, part.Span)
               select new Exclusion(span, part.Mark, copy.Key()),
        ];
    }

    private static (Interval Span, Mark Mark)[] Of(ResourceKind kind, Fact fact, Rulebook rulebook)
    {
        return fact switch
        {
            OperatingPeriod { Period: PeriodKind.ForcedOutage, FrequencyHz: { } hz, At: var at }
                when FrequencyDeviation.Exceeds(hz, rulebook.On(at.Day(), Setting.OutageDeviationHz)) =>
                [(new(at, at + Minutes(at, Setting.OutageMinutes)), Mark.ForcedOutage)],
            OperatingPeriod { Until: { } until } period when MarkOf(period.Period) is { } mark => [(new(period.At, until), mark)],
            _ when TestOf(fact) is { } test => [(IsSparedAroundTests(kind) ? SettlementIntervalsAround(test) : test, Mark.Testing)],
            Deployment deployment when kind == ResourceKind.ControllableLoad =>
                [.. new[] { deployment.At, deployment.RecalledAt }.OfType<Instant>().Select(at => Settling(at, deployment.Service))],
            Recall recall when kind == ResourceKind.ControllableLoad => [Settling(recall.At, recall.Service)],
            _ => [],
        };

        Duration Minutes(Instant at, Setting setting) => Duration.FromMinutes(rulebook.On(at.Day(), setting).Whole());

        // An interval that begins exactly at the last minute is left out too.
        (Interval, Mark) Settling(Instant at, Service service) =>
            (new(at, at + Minutes(at, service.Reserve().Settling) + Duration.Epsilon), Mark.AfterDeployment);
    }

    /// <summary>Why the interval's own telemetry takes it out, if it does.</summary>
    public static Mark? ByTelemetry(ResourceKind kind, ClockInterval interval) =>
        interval.Statuses.Contains(Statuses.OnTest) ? Mark.Testing
        : interval.Statuses.Contains(Statuses.Startup) ? Mark.Startup
        : interval.Statuses.Any(Statuses.IsOffLine) ? Mark.Offline
        : interval.Statuses.Any(Statuses.IsWithheldFromSced) ? Mark.NotReleased
        : kind == ResourceKind.Generation && interval.SetPointMw < interval.LslMw ? Mark.UnderLsl
        : kind == ResourceKind.ControllableLoad && interval.BasePointAtSnapshot ? Mark.AtSnapshot
        : null;

    public static Interval? TestOf(Fact fact) => fact switch
    {
        RegulationLeg leg => new(Instant.Min(leg.TestStart, leg.At), leg.Until),
        TestReading reading => new(reading.At, reading.At + Duration.FromMinutes(reading.Service.Reserve().Minutes)),
        _ => fact.InstructedDeviation(),
    };

    /// <summary>8.1.1.1(6) names GREDP and ESREDP. CLREDP joins them only once NPRR1188 is implemented.</summary>
    private static bool IsSparedAroundTests(ResourceKind kind) => kind != ResourceKind.ControllableLoad;

    /// <summary>8.1.1.1(6): from the one before the instruction's, through the one in which the test completes.</summary>
    private static Interval SettlementIntervalsAround(Interval test)
    {
        return new(StartOf(test.Start, -1), StartOf(test.End - Duration.Epsilon, 1));

        static Instant StartOf(Instant at, int later) =>
            Instant.FromUnixTimeSeconds(((at.ToUnixTimeSeconds() / SettlementIntervalSeconds) + later) * SettlementIntervalSeconds);
    }

    private static Mark? MarkOf(PeriodKind period) => period switch
    {
        PeriodKind.EmergencyBasePoints => Mark.EmergencyBasePoints,
        PeriodKind.ForcedDerate or PeriodKind.StartupLoadingFailure => Mark.ForcedDerate,
        PeriodKind.LinksDown => Mark.LinksDown,
        PeriodKind.AbnormalOperations => Mark.AbnormalOperations,
        PeriodKind.OffLine => Mark.Offline,
        _ => null,
    };
}
