using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports.Tests.Samples;

/// <summary>The troubled Resource's real entries, with the sources, corrections and notices that a ledger would add.</summary>
internal static class Audit
{
    private static readonly LocalDate AsOf = new(2024, 6, 5);

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <param name="note">Given as the reason for each correction, and in the handling of each incident.</param>
    public static Explanation Explanation(string name = "BRAZOS_UNIT7", string note = "Meter recalibrated")
    {
        var resource = Fleet.Troubled(name);
        var services =
            from service in Fleet.Rulebook.Services
            let standing = Evaluation.AsOf(resource, service, AsOf)
            let status = ServiceStatus.Of(standing, AsOf)
            select new ServiceExplanation(
                service, status.State, status.ValidThrough, status.Explanation,
                [.. standing.Entries.Select(entry => Evidence(resource, entry, note))]);
        var voided = new FactEvidence(
            "test-failed/rrs", new("withdrawn", "command line", 0, null, "carol", AsOf.Start(), 9, "Wrong unit"),
            [Row("RRS test-failed", "events.csv", 9)]);
        return new(
            name, "QBRAZOS", resource.Kind, AsOf, null, 4217, Hash("stream"), Fleet.Rulebook.Name, Fleet.Rulebook.Title,
            [Evidence(resource.Registration, note)], [.. services], [voided], Fleet.Rulebook.Readings);
    }

    public static Certificate Certificate(string name = "BRAZOS_UNIT7")
    {
        var resource = Fleet.Troubled(name);
        var entry = Evaluation.Entries(resource).First(entry => entry is { Service: Service.Rrs, Reason: Reason.TestPassed });
        var evidence = Evidence(resource, entry, "");
        return new(
            entry.Id, name, entry.Qse, resource.Kind, entry.Service, entry.At, entry.ValidThrough!.Value, entry.Rule, entry.Explanation, null,
            Fleet.Rulebook.Name, Fleet.Rulebook.Title, evidence.Parameters, evidence.Facts[0].Current);
    }

    private static Revision Row(string description, string file, int line) =>
        new(description, file, line, Hash(file), "alice", Fleet.At(2024, 6, 2, 9), 3, null);

    private static Revision Correction(string description, string note) =>
        Row(description, "corrections.csv", 2) with { Actor = "bob", RecordedAt = Fleet.At(2024, 6, 3, 11), Commit = 7, Reason = note };

    private static EntryEvidence Evidence(Resource resource, Entry entry, string note) => new(
        HistoryEntry.Of(entry),
        [.. entry.Grounds.Parameters.Select(Evidence)],
        [.. resource.Record.Facts.Where(fact => entry.Grounds.Facts.Contains(fact.Key())).Select(fact => Evidence(fact, note))],
        [.. entry.Grounds.Hours.Select(period => Evidence(resource, new Interval(period.From, period.Until), note))],
        entry.Service == Service.Rrs ? [.. Routing.For(entry).Select(to => Notice(entry, to))] : [],
        entry.Kind == EntryKind.Incident ? [new(entry.Id, IncidentState.Disputed, note, "dana", Fleet.At(2024, 6, 4, 8))] : []);

    private static ParameterEvidence Evidence(ParameterUse use) =>
        new(use.Name, use.Value, Fleet.Rulebook[use.Name].Unit, Fleet.Rulebook[use.Name].Paragraph);

    private static FactEvidence Evidence(Fact fact, string note) => fact is Deployment deployment
        ? new(fact.Key(), Correction(fact.Describe(), note),
            [Row((deployment with { Minute10 = new(100, 98.4m) }).Describe(), "deployments.csv", 14)])
        : new(fact.Key(), Row(fact.Describe(), "events.csv", 5), []);

    private static PeriodEvidence Evidence(Resource resource, Interval span, string note)
    {
        var tally = resource.Hours.Tally(span);
        var hours =
            from score in Fleet.TroubledHours
            where span.Contains(score.Hour.Start)
            let row = Row($"{score.Hour}: {Say.Mw(score.DifferenceMw)}", $"hours-{score.Hour.Start.Month().Iso()}.csv", score.Line)
            let corrected = score == Fleet.TroubledHours[^1]
            select new HourEvidence(
                score.Hour.Start, score.Hour.OperatingDay, score.Hour.HourEnding, score.Hour.Repeated, score.DifferenceMw,
                HourMarks.IsAcceptable(score, Fleet.Rulebook[Setting.RegulationHourToleranceMw]), false, false,
                corrected ? Correction(row.Description, note) : row, corrected ? [row with { Description = $"{score.Hour}: 12.5 MW" }] : []);
        return new(span.Start, span.End, tally.Hours, tally.AcceptableHours, [.. hours]);
    }

    private static NoticeSummary Notice(Entry entry, Recipient to) => to == Recipient.Tre
        ? new(Hash(entry.Id + to)[..16], entry.Id, entry.Resource, entry.Qse, to, "RRS", false, entry.At, NoticeState.Failed, 5, null, "Mailbox full")
        : new(Hash(entry.Id + to)[..16], entry.Id, entry.Resource, entry.Qse, to, "RRS", false, entry.At, NoticeState.Delivered, 1, entry.At,
            "desk@example.com");
}
