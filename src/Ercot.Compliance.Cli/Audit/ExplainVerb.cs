using Ercot.Compliance.Ledger.Evidence;

namespace Ercot.Compliance.Cli.Audit;

internal static class ExplainVerb
{
    private const string Pack = "zip";

    private static readonly Answers OnScreen = new([.. Names.All<Format>(), Pack]);

    public static Verb Create() => new Verb(
        "explain",
        "Show why: each entry with its rule and figures, the file and line of each fact, and who was told. --out FILE.zip writes an evidence pack.",
        "explain UNIT_7 --service rrs",
        "explain UNIT_7 --known-at 2024-05-07T09:00",
        "explain UNIT_7 --out unit-7-evidence.zip")
        .Taking([Flags.Resource, Flags.Service, Flags.From, .. OnScreen.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var chosen = OnScreen.Chosen(call, inFile: Pack);
            var view = await call.ViewAsync();
            Answers.Write(call, Names.Find<Format>(chosen) is { } format
                ? ExplanationFile.Render(await view.ExplainAsync(call.Question, call.Cancellation), format)
                : await view.EvidencePackAsync(call.Question, call.Cancellation));
        });
}
