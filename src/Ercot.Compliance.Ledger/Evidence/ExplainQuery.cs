using System.Text;
using System.Text.Json;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.CapacityTests;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Ledger.Evidence;

/// <summary>Explanations, evidence packs and certificates. The question must name a Resource.</summary>
internal static class ExplainQuery
{
    public static async Task<Explanation> ExplainAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var tracked = (await view.ResourcesAsync(question, cancellation)).Single();
        var (resource, document) = tracked;
        var provenance = await Provenance.LoadAsync(view, tracked, cancellation);
        var notices = (await view.BooksAsync([StreamKeys.ResourceNotices(resource.Name)], cancellation)).Single().Notices;
        var hash = await view.Session.HashAsync(document.Id, provenance.Version, cancellation);
        var facts = resource.Record.Facts;
        Fact[] identity =
        [
            facts.OfType<Registration>().FirstOrDefault() ?? (Fact)facts.OfType<DisclosureListing>().First(),
            .. resource.Record.Events(EventName.QseChanged).Where(change => change.At < question.AsOf.End()),
        ];
        return new(
            resource.Name, resource.QseAtEndOf(question.AsOf), resource.Kind, question.AsOf, view.KnownAt, view.Position, hash ?? "",
            view.Rulebook.Name, view.Rulebook.Title, [.. identity.Select(fact => provenance.Fact(fact.Key()))],
            [.. question.ServicesOf(view.Rulebook).Select(Explain)],
            [.. provenance.Voided], view.Rulebook.Readings)
        {
            CapacityTests = question.Service is null ? (await view.CapacityTestsAsync(question, cancellation)).ConvertAll(OpenTest) : [],
        };

        ServiceExplanation Explain(Service service)
        {
            var standing = Evaluation.AsOf(resource, service, question.AsOf);
            return new(
                service, standing.State, standing.StateEntry?.ValidThrough, standing.StateEntry?.Explanation ?? Standing.NoRecord,
                [.. question.Pick(standing.Entries).Select(Open)]);
        }

        EntryEvidence Open(Entry entry) => new(
            HistoryEntry.Of(entry),
            Parameters(entry.Grounds, view.Rulebook),
            [.. entry.Grounds.Facts.Select(provenance.Fact)],
            [.. entry.Grounds.Hours.Select(period => provenance.Period(new(period.From, period.Until)))],
            [.. notices.Where(notice => notice.Notice.Cause == entry.Id).Select(notice => notice.Summary())],
            [.. document.Handling.Where(note => note.IncidentId == entry.Id)]);

        TestEvidence OpenTest(JudgedTest test) => new(
            test,
            Parameters(test.Grounds, view.Rulebook),
            [.. test.Grounds.Facts.Select(provenance.Fact)],
            [.. notices.Where(notice => CapacityNotices.Concerns(notice.Notice, test)).Select(notice => notice.Summary())]);
    }

    /// <summary>The explanation with the Resource's events and their hashes, so that an auditor can check it without this program.</summary>
    public static async Task<byte[]> EvidencePackAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var explanation = await view.ExplainAsync(question, cancellation);
        var lines = view.Session.HashedLinesAsync(
            [StreamKeys.Resource(explanation.Resource), StreamKeys.ResourceNotices(explanation.Resource)], view.Position, cancellation);
        return EvidencePack.Zip(explanation, new Dictionary<string, byte[]>
        {
            ["events.jsonl"] = Encoding.UTF8.GetBytes(string.Concat(await lines.ToListAsync(cancellation))),
            ["rulebook.json"] = JsonSerializer.SerializeToUtf8Bytes(view.Rulebook, Json.Output),
        });
    }

    /// <summary>For the last test passed by the day asked.</summary>
    public static async Task<Certificate> CertificateAsync(this LedgerView view, Question question, CancellationToken cancellation)
    {
        var tracked = (await view.ResourcesAsync(question, cancellation)).Single();
        var (resource, entries) = (tracked.Resource, tracked.Document.Entries);
        if (question.Pick(entries).LastOrDefault(entry => entry.Reason == Reason.TestPassed) is not { } passed)
        {
            throw new NotFoundException(
                $"{resource.Name} had passed no {question.Service?.Title() ?? "qualification"} test by {question.AsOf.Iso()}.");
        }

        var ended = question.Pick(entries.SkipWhile(entry => entry.Id != passed.Id))
            .FirstOrDefault(entry => entry.Service == passed.Service && entry.Kind.AsState() is { } state && !state.IsActive());
        var provenance = await Provenance.LoadAsync(view, tracked, cancellation);
        return new(
            passed.Id, resource.Name, passed.Qse, resource.Kind, passed.Service, passed.At, passed.ValidThrough, passed.Rule, passed.Explanation,
            ended is null ? null : $"{ended.Kind.Name()} on {ended.At.Day().Iso()}: {ended.Explanation}", view.Rulebook.Name, view.Rulebook.Title,
            Parameters(passed.Grounds, view.Rulebook), provenance.Fact(passed.Grounds.Facts[0]).Current);
    }

    private static List<ParameterEvidence> Parameters(Grounds grounds, Rulebook rulebook) =>
        [.. grounds.Parameters.Select(
            used => new ParameterEvidence(used.Name, used.Value, rulebook[used.Name].Unit, rulebook[used.Name].Paragraph))];
}
