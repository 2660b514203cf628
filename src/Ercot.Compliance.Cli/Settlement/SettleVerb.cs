using Ercot.Compliance.Cli.Facts;
using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Settlement;
using Ercot.Compliance.Reports.Settlement;

namespace Ercot.Compliance.Cli.Settlement;

internal static class SettleVerb
{
    private const string EmergencyExample = "settle emergency samples/settlement/emergency";
    private const string RucExample = "settle ruc samples/settlement/ruc";

    private static readonly Option<bool> Proxy =
        Flags.Switch("--proxy", "What if: price on the proxy curves that SCED uses, instead of the offer and the Mitigated Offer Cap.");

    public static Verb Create() =>
        new Verb("settle", "Recompute figures of a settlement statement. It needs no database.", EmergencyExample, RucExample)
        .Taking(
            Calculation(
                new Verb("emergency", "Payments for emergency energy and capacity tests, and their charge to load.", EmergencyExample,
                    "settle emergency july.xlsx --out july-checked.xlsx").Taking(Proxy),
                (call, files, rulebook, format) =>
                    EmergencyStatementFile.Render(EmergencySettlement.Settle(files.Emergency, rulebook, call.Get(Proxy)), format)),
            Calculation(
                new Verb(
                    "ruc", "Each QSE's RUC capacity shortfall and ratio share.", RucExample, "settle ruc positions.csv trades.csv --format json"),
                (_, files, rulebook, format) => RucStatementFile.Render(RucSettlement.Settle(files.Ruc, rulebook), format)));

    private static Verb Calculation(Verb verb, Func<Call, SettlementFiles, Rulebook, Format, byte[]> render) => verb
        .Taking([.. ReadFlags.All, Flags.Rulebook, .. Answers.Documents.Options])
        .Doing(call =>
        {
            var format = Answers.Documents.ChosenFormat(call);
            var rulebook = call.RulebookIn(Flags.Rulebook) ?? BuiltInRulebooks.Default;
            var files = SettlementFiles.Read(ReadFlags.Inputs(call), ReadFlags.Options(call), call.Cancellation);
            Terminal.Warn(files.Warnings);
            Answers.Write(call, render(call, files, rulebook, format));
            return Task.CompletedTask;
        });
}
