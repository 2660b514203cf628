using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Qualification;

internal static class ExemptionVerb
{
    public static Verb Create() => new Verb(
        "exemption",
        "Show whether a request made that day would earn the five-year exemption from testing.",
        "exemption UNIT_7",
        "exemption --qse QALPHA --service rrs")
        .Taking([Flags.OptionalResource, Flags.Qse, Flags.Service, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var rows = await (await call.ViewAsync()).ExemptionAsync(call.Question, call.Cancellation);
            Answers.Rows.WriteRows(call, rows, StatusVerb.NoResources, writer => Write(writer, rows, call.Question.Resource is not null));
        });

    private static void Write(TextWriter writer, List<ExemptionOutlook> all, bool inDetail)
    {
        if (all[0].Reason == Reason.NoExemption)
        {
            writer.WriteLine(TextTable.Wrap(all[0].Explanation));
            return;
        }

        var rows = all.FindAll(row => inDetail || row.State != State.Unqualified || row.LastResults.Any(last => last.Result != Result.NotAssessed));
        var table = Table.Of(
            rows, ("Resource", row => row.Resource), ("QSE", row => row.Qse), ("Service", row => row.Service),
            ("Would earn it", row => row.Eligible ? "yes" : "no"),
            ("Last results", row => ResultLetters.Of(row.LastResults.Select(last => last.Result))),
            ("First day to ask", row => row.FirstDayToAsk), ("Last day to ask", row => row.LastDayToAsk));
        TextTable.Write(writer, table with { Notes = rows.ConvertAll(row => Note(row, inDetail)) });
        writer.WriteLine($"\n{ResultLetters.Key}");
        if (rows.Count < all.Count)
        {
            writer.WriteLine($"Not listed: {Say.Count(all.Count - rows.Count, "unqualified service")} with no results.");
        }

        foreach (var row in rows.Where(row => inDetail && row.LastResults.Any(last => last.Result != Result.NotAssessed)))
        {
            writer.WriteLine($"\n{row.Service.Title()}");
            TextTable.Write(
                writer,
                Table.Of(row.LastResults, ("When", last => last.Period), ("Result", last => last.Result), ("Figures", last => last.Explanation)));
        }
    }

    private static string? Note(ExemptionOutlook row, bool inDetail)
    {
        string?[] sentences =
        [
            row.Exempt ? $"Already exempt through {row.ValidThrough?.Iso()}." : null,
            inDetail && row.Eligible ? $"{row.Explanation} [{row.Rule}]" : null,
            row.Missing is { } missing ? $"Missing: {missing}." : null,
        ];
        return string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } note ? note : null;
    }
}
