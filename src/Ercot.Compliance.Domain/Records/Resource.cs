using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Records;

/// <summary>A registered Resource's facts with the rulebook that judges them: the input of every rule and answer.</summary>
internal sealed class Resource
{
    private readonly List<ResourceEvent> qseChanges;

    private Resource(Registration registration, ResourceRecord record, Rulebook rulebook)
    {
        (Registration, Record, Rulebook) = (registration, record, rulebook);
        qseChanges = [.. record.Events(EventName.QseChanged).OrderBy(change => change.At)];
        Hours = rulebook.Applies(Rule.RegulationHours)
            ? record.Hours.Without([.. record.Facts.ButDeployments.SelectMany(HoursTouched)])
            : HourMarks.None;
    }

    public Registration Registration { get; }

    public ResourceRecord Record { get; }

    public Rulebook Rulebook { get; }

    /// <summary>The hours that count: those under an instructed deviation are left out, and all if the rulebook judges no hours.</summary>
    public HourMarks Hours { get; }

    public string Name => Registration.Name;

    public ResourceKind Kind => Registration.Kind;

    /// <summary>Null for a record with no registration. Its hours and intervals must have been marked under the same rulebook.</summary>
    public static Resource? From(ResourceRecord record, Rulebook rulebook) =>
        record.FindRegistration() is { } registration ? new(registration, record, rulebook) : null;

    /// <summary>At the instant of a change, the new QSE.</summary>
    public string QseAt(Instant at) => qseChanges.FindLast(change => change.At <= at)?.Qse ?? Registration.Qse;

    public bool HasQseOf(Resource other, Instant at) => string.Equals(QseAt(at), other.QseAt(at), StringComparison.OrdinalIgnoreCase);

    public string QseAtEndOf(LocalDate day) => QseAt(day.End() - Duration.Epsilon);

    /// <summary>The periods in which the QSE represented it. The first has no start and the current one no end.</summary>
    public IEnumerable<Interval> PeriodsUnder(string qse)
    {
        for (var i = 0; i <= qseChanges.Count; i++)
        {
            var start = i == 0 ? null : qseChanges[i - 1];
            if (string.Equals(start?.Qse ?? Registration.Qse, qse, StringComparison.OrdinalIgnoreCase))
            {
                yield return new(start?.At, i < qseChanges.Count ? qseChanges[i].At : null);
            }
        }
    }

    private IEnumerable<OperatingHour> HoursTouched(Fact fact) =>
        fact.InstructedDeviation() is { } period ? Record.Hours.Scored.In(new(OperatingHour.Containing(period.Start).Start, period.End)) : [];
}
