using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Evidence;

/// <summary>Each kind of evidence in words.</summary>
internal static class Wording
{
    public static string Place(Revision revision) => new Source(revision.File, revision.Line).ToString();

    public static string Recording(Revision revision) => $"recorded by {revision.Actor} at {revision.RecordedAt.Clock()} (commit {revision.Commit})";

    /// <summary>Why it was corrected, then what it replaced, latest first. Empty for a first recording.</summary>
    public static IEnumerable<string> Corrections(Revision current, IEnumerable<Revision> superseded) =>
        Reason(current).Concat(Superseded(superseded));

    public static IEnumerable<string> Superseded(IEnumerable<Revision> revisions) =>
        revisions.Reverse().SelectMany(old => Reason(old).Prepend($"Superseded: {old.InWords}. {Origin(old)}"));

    public static Bullet Of(FactEvidence fact) =>
        new(fact.Current.InWords, [Origin(fact.Current), .. Corrections(fact.Current, fact.Superseded)]);

    public static Bullet Of(ParameterEvidence parameter) =>
        new($"{parameter.Name.Name()} = {Say.Number(parameter.Value)}{(parameter.Unit == "count" ? "" : " " + parameter.Unit)}, "
            + $"from {parameter.Paragraph}");

    public static Bullet Of(NoticeSummary notice)
    {
        var outcome = notice.State switch
        {
            NoticeState.Delivered => $"delivered{(notice.DeliveredAt is { } at ? $" at {at.Clock()}" : "")}",
            NoticeState.Failed => $"NOT delivered, given up after {Say.Count(notice.Attempts, "attempt")}",
            _ => $"not yet delivered, after {Say.Count(notice.Attempts, "attempt")}",
        };
        return new(
            $"{notice.To.Title()}: {(notice.Retraction ? "retraction " : "")}{outcome}",
            $"Notice {notice.Id}, raised at {notice.RaisedAt.Clock()}{(notice.Detail is null ? "." : ": " + notice.Detail)}");
    }

    public static Bullet Of(IncidentNote note) =>
        new($"{note.State.Name()} by {note.Actor} at {note.RecordedAt.Clock()}", note.Note is null ? [] : [note.Note]);

    private static string Origin(Revision revision) => $"From {Place(revision)}; {Recording(revision)}.";

    private static string[] Reason(Revision revision) => revision.Reason is { } reason ? [$"Reason given: \"{reason}\"."] : [];
}
