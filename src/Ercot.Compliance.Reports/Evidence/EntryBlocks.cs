using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Evidence;

/// <summary>One entry, from its verdict down to the lines of the files behind it.</summary>
internal static class EntryBlocks
{
    /// <summary>For each finding apart, so that a run of bad hours cannot hide a correction.</summary>
    private const int MostHoursListed = 10;

    public static IEnumerable<Block> Of(EntryEvidence evidence)
    {
        var entry = evidence.Entry;
        var term = entry.ValidThrough is { } lastDay ? $" Valid through {lastDay.Iso()}." : "";
        return
        [
            new Heading($"{entry.At.Clock()}  {entry.Kind.Name()}/{entry.Reason.Name()}", Sub: true),
            new Paragraph(entry.Explanation),
            new Paragraph($"Rule {entry.Rule}.{term} QSE {entry.Qse}. Entry {entry.Id}."),
            .. Bullets.IfAny("Values applied", evidence.Parameters.Select(Wording.Of)),
            .. Bullets.IfAny("Facts", evidence.Facts.Select(Wording.Of)),
            .. evidence.Periods.SelectMany(Of),
            .. Bullets.IfAny("Who was told", Told(evidence)),
            .. Bullets.IfAny("Handling", evidence.Handling.Select(Wording.Of)),
        ];
    }

    /// <summary>For these an auditor expects a notice, so the lack of one is stated.</summary>
    private static IEnumerable<Bullet> Told(EntryEvidence evidence) =>
        evidence.Notices.Count == 0 && Routing.For(evidence.Entry.Kind, evidence.Entry.Reason).Count > 0
            ? [new("No notice is on record.")]
            : evidence.Notices.Select(Wording.Of);

    private static IEnumerable<Block> Of(PeriodEvidence period)
    {
        var ordinary = period.Scores.Where(hour => hour is { Acceptable: true, LeftOut: false, Superseded.Count: 0 });
        var findings = period.Scores.Except(ordinary).GroupBy(Finding).ToList();
        var listed = findings.SelectMany(hours => hours.Take(MostHoursListed)).OrderBy(hour => hour.Start).ToList();
        List<Bullet> counts =
        [
            new(period.Hours == 0 ? "No scored hour counts." : $"{Say.Count(period.Hours, "hour")} counted, {period.AcceptableHours:N0} acceptable."),
            .. ordinary.GroupBy(hour => (hour.Current.File, hour.Current.Commit)).Select(hours => ByFile([.. hours])),
            .. findings.Select(hours => new Bullet(
                $"{Say.Count(hours.Count(), "hour")} {hours.Key}: " + (hours.Count() <= MostHoursListed
                    ? "listed below."
                    : $"the first {MostHoursListed} are listed below; {hours.Count() - MostHoursListed:N0} more are in the CSV and the workbook."))),
        ];
        var summary = new Bullets($"Regulation hours from {period.From.Clock()} until {period.Until.Clock()}", counts);
        return listed.Count == 0 ? [summary] : [summary, Listing(listed)];
    }

    private static string Finding(HourEvidence hour) =>
        (hour.LeftOut ? "left out" : hour.Acceptable ? "acceptable" : "unacceptable") + (hour.Superseded.Count > 0 ? ", corrected" : "");

    private static Bullet ByFile(List<HourEvidence> hours)
    {
        var (first, last, source) = (hours.Min(hour => hour.Current.Line), hours.Max(hour => hour.Current.Line), hours[0].Current);
        var place = first == last ? Wording.Place(source) : $"{source.File}, within lines {first} to {last}";
        var scored = hours.TrueForAll(hour => hour.FromTelemetry) ? "scored from telemetry in" : "from";
        return new($"{Say.Count(hours.Count, "hour")} acceptable, {scored} {place}; {Wording.Recording(source)}.");
    }

    private static Listing Listing(List<HourEvidence> hours) => new(
        "Hours",
        Table.Of(
            hours, ("Day", hour => hour.OperatingDay),
            ("Hour ending", hour => hour.RepeatedHour ? $"{hour.HourEnding} (repeated)" : hour.HourEnding),
            ("Off by MW", hour => hour.DifferenceMw), ("Finding", Finding), ("Source", hour => Wording.Place(hour.Current)),
            ("Recorded by", hour => hour.Current.Actor), ("Recorded at", hour => hour.Current.RecordedAt),
            ("Corrections", hour => string.Join(' ', Wording.Corrections(hour.Current, hour.Superseded)))))
    { ColumnsUnderRow = 3, Excerpt = true };
}
