using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Evidence;

/// <summary>Where each of a Resource's facts and hours came from, and what it superseded: its stream, read whole.</summary>
internal sealed class Provenance
{
    private const string Withdrawn = "withdrawn";

    private readonly Resource resource;
    private readonly Dictionary<(long Commit, string File), string> fileHashes;
    private readonly OrderedDictionary<string, List<Revision>> facts = [];
    private readonly HourLog hours;

    private Provenance(Resource resource, List<LedgerEvent> events, Dictionary<(long, string), string> fileHashes)
    {
        (this.resource, this.fileHashes, hours, Version) = (resource, fileHashes, new(events), events.Count);
        foreach (var @event in events)
        {
            if (@event is FactRecorded recorded)
            {
                var revision = RevisionOf(recorded.Fact.Describe(), recorded.Source, recorded.Stamp);
                Add(recorded.Fact.Key(), revision with { InWords = recorded.Fact.InWords() });
            }
            else if (@event is IntervalsMeasured measured)
            {
                var description = $"telemetry of {measured.Day.Iso()}: {Say.Count(measured.Count, "five-minute interval")}";
                Add(IntervalDay.Key(measured.Day), RevisionOf(description, measured.Source, measured.Stamp));
            }
            else if (@event is FactVoided voided)
            {
                facts[voided.Key].Add(RevisionOf(Withdrawn, new("void", 0), voided.Stamp));
            }
        }
    }

    /// <summary>The version of the stream at the view's position.</summary>
    public int Version { get; }

    public IEnumerable<FactEvidence> Voided => facts.Keys.Select(Fact).Where(fact => fact.Current.Description == Withdrawn)
        .Concat(hours.All.Where(revision => revision.VoidedBy is not null)
            .Select(revision => new FactEvidence(HourLog.Key(revision.Score.Hour), RevisionOf(revision), Earlier(revision))));

    public static async Task<Provenance> LoadAsync(LedgerView view, TrackedResource tracked, CancellationToken cancellation)
    {
        var events = await view.Session.EventsAsync(tracked.Document.Id, view.Position, cancellation);
        var commits = view.Session.Connection.FilesOfCommitsAsync([.. events.Select(@event => @event.Stamp.Commit).Distinct()], cancellation);
        var fileHashes = await commits.SelectMany(commit => commit.Files, (commit, file) => (Key: (commit.Commit, file.Name), file.Sha256))
            .ToDictionaryAsync(file => file.Key, file => file.Sha256, cancellationToken: cancellation);
        return new(tracked.Resource, events, fileHashes);
    }

    public FactEvidence Fact(string key) => new(key, facts[key][^1], facts[key][..^1]);

    public PeriodEvidence Period(Interval span)
    {
        var tally = resource.Hours.Tally(span);
        return new(span.Start, span.End, tally.Hours, tally.AcceptableHours, [.. resource.Record.Hours.Scored.In(span).Select(Hour)]);
    }

    /// <summary>What is measured again from the same samples keeps their file's hash, which its own commit does not hold.</summary>
    private void Add(string key, Revision revision)
    {
        facts.TryAdd(key, []);
        var sameSource = facts[key].FindLast(earlier => (earlier.File, earlier.Line) == (revision.File, revision.Line));
        facts[key].Add(revision with { FileSha256 = revision.FileSha256 ?? sameSource?.FileSha256 });
    }

    private HourEvidence Hour(OperatingHour hour)
    {
        var revision = hours[hour] ?? throw new RefusedException($"The projection of {resource.Name} differs from its events. Run verify.");
        return new(
            hour.Start, hour.OperatingDay, hour.HourEnding, hour.Repeated, revision.Score.DifferenceMw,
            HourMarks.IsAcceptable(revision.Score, resource.Rulebook.Parameters.GetValueOrDefault(Setting.RegulationHourToleranceMw)),
            !resource.Hours.Scored.Contains(hour), revision.Event.FromTelemetry, RevisionOf(revision), Earlier(revision));
    }

    private List<Revision> Earlier(HourRevision revision) => revision.Previous is { } previous ? [.. Earlier(previous), RevisionOf(previous)] : [];

    private Revision RevisionOf(HourRevision revision) => revision.VoidedBy is { } stamp
        ? RevisionOf(Withdrawn, new("void", 0), stamp)
        : RevisionOf(
            $"{revision.Score.Hour}: {Say.Mw(revision.Score.DifferenceMw)}", new(revision.Event.File, revision.Score.Line), revision.Event.Stamp);

    private Revision RevisionOf(string description, Source source, Stamp stamp) => new(
        description, source.File, source.Line, fileHashes.GetValueOrDefault((stamp.Commit, source.File)), stamp.Actor, stamp.RecordedAt, stamp.Commit,
        stamp.Reason);
}
