using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Rulebooks;

internal static class CompareVerb
{
    private static readonly Option<string[]> Rulebooks = new("--rulebook")
    {
        HelpName = "NAME|FILE",
        Description = "Give it twice for A and B, or once to compare the ledger's rulebook with it.",
        Required = true,
    };

    public static Verb Create() => new Verb(
        "compare",
        "List the Resources whose outcome differs between two rulebooks, and why.",
        "compare --rulebook nodal --rulebook nodal-two-strike",
        "compare --rulebook proposal.yaml --qse QALPHA")
        .Taking([Flags.OptionalResource, Rulebooks, Flags.Qse, Flags.Service, Flags.AsOf, Flags.KnownAt, .. Answers.Rows.Options, .. Flags.Place])
        .Doing(async call =>
        {
            var rulebooks = call.Get(Rulebooks) is { Length: <= 2 } names
                ? Array.ConvertAll(names, Call.LoadRulebook)
                : throw new UsageException("Two rulebooks can be compared at a time.");
            var view = await call.ViewAsync(rulebooks is [var first, _] ? first : null);
            var comparison = await view.CompareAsync(rulebooks[^1], call.Question, call.Cancellation);
            Answers.Rows.Write(call, comparison, Answers.Rows.Chosen(call) == "csv"
                ? writer => CsvTable.Write(writer, FlatTable.Of(comparison.Differences))
                : writer => Write(writer, comparison));
        });

    private static void Write(TextWriter writer, Comparison comparison)
    {
        var (a, b) = (comparison.RulebookA, comparison.RulebookB);
        if (comparison.Parameters.Count > 0)
        {
            TextTable.Write(writer, Table.Of(comparison.Parameters, ("Parameter", row => row.Name), (a, row => row.A), (b, row => row.B)));
            writer.WriteLine();
        }

        foreach (var difference in comparison.Differences)
        {
            writer.WriteLine(TextTable.Wrap(
                $"{difference.Resource} {difference.Service.Title()} ({difference.Qse}): "
                + $"{Outcome(difference.StateA, difference.ValidThroughA)} under {a}; "
                + $"{Outcome(difference.StateB, difference.ValidThroughB)} under {b}"));
            var entries = difference.OnlyUnderA.Select(entry => (Book: a, Entry: entry))
                .Concat(difference.OnlyUnderB.Select(entry => (Book: b, Entry: entry)));
            foreach (var (book, entry) in entries.OrderBy(pair => pair.Entry.At))
            {
                writer.WriteLine(TextTable.Wrap($"Only under {book}: {entry.At.Day().Iso()} {entry.Kind.Name()}/{entry.Reason.Name()}", 2));
                writer.WriteLine(TextTable.Wrap(entry.Explanation, 6));
            }

            writer.WriteLine();
        }

        writer.WriteLine(
            $"{Say.Count(comparison.Differences.Count, "service has", "services have")} a different history, and "
            + $"{comparison.Differences.Count(row => row.StateA != row.StateB)} a different state.");
    }

    private static string Outcome(State state, LocalDate? validThrough) => state.Name() + (validThrough is { } day ? $" through {day.Iso()}" : "");
}
