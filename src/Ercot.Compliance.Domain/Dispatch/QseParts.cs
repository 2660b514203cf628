using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>Says whose a day is. On the day of a move each QSE gets what lies wholly in its own hours, and neither gets the rest.</summary>
internal static class QseParts
{
    /// <summary>In the place of a QSE's name, for figures that cannot be split.</summary>
    public const string Shared = "(day of a move)";

    public static string InWords(string qse) => qse == Registration.UnknownQse ? "(not named)" : qse;

    public static IEnumerable<(string Qse, DisclosedDay Day)> Of(Resource resource, DisclosedDay day)
    {
        var whole = day.OperatingDay.Span();
        var moves = resource.Record.Events(EventName.QseChanged).Select(move => move.At).Where(at => at > whole.Start && at < whole.End)
            .Where(at => !resource.QseAt(at).Equals(resource.QseAt(at - Duration.Epsilon), StringComparison.OrdinalIgnoreCase)).Order().ToList();
        if (moves.Count == 0)
        {
            return [(resource.QseAt(whole.Start), day)];
        }

        var spans = moves.Prepend(whole.Start).Zip(moves.Append(whole.End), (start, end) => new Interval(start, end)).ToList();
        var parts = spans.ConvertAll(span => (Qse: resource.QseAt(span.Start), Day: Part(day, (first, last) => Holds(span, first, last)) with
        {
            // A file names the QSE of the day's end.
            Qse = span.End == whole.End ? day.Qse : null,
        }));
        var rest = Part(day, (first, last) => !spans.Exists(span => Holds(span, first, last))) with
        {
            Rows = day.Rows,
            Screening = day.Screening,
            Assessed = day.Assessed.ToDictionary(
                pair => pair.Key, pair => pair.Value - parts.Sum(part => part.Day.Assessed.GetValueOrDefault(pair.Key))),
        };
        return [.. parts, (Shared, rest)];
    }

    private static bool Holds(Interval span, Instant first, Instant last) => span.Contains(first) && span.Contains(last);

    /// <summary>The hours and findings that a test of their first and last instants picks. Only what it flags counts as assessed.</summary>
    private static DisclosedDay Part(DisclosedDay day, Func<Instant, Instant, bool> picks)
    {
        var (midnight, hour) = (day.OperatingDay.Start(), Duration.FromHours(1) - Duration.Epsilon);
        var findings = day.Findings.Where(found => picks(found.First, found.Check == DispatchCheck.CopIncomplete ? found.Last + hour : found.Last))
            .ToList();
        return day with
        {
            Qse = null,
            Rows = 0,
            Screening = null,
            Findings = findings,
            Assessed = findings.GroupBy(found => found.Check).ToDictionary(same => same.Key, same => same.Sum(found => found.Count)),
            Holdings =
            [
                .. from holding in day.Holdings
                   from index in Enumerable.Range(holding.FirstHour, holding.Hours)
                   let start = midnight + Duration.FromHours(index)
                   where picks(start, start + hour)
                   select holding with { FirstHour = index, Hours = 1 },
            ],
        };
    }
}
