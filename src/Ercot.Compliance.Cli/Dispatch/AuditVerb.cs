using Ercot.Compliance.Cli.Facts;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Dispatch;

internal static class AuditVerb
{
    /// <summary>A table by run has too many figures to fold into a terminal's width, and reads better in a pager.</summary>
    private const int RunTableWidth = 400;

    private static readonly Option<RunTable?> Show =
        Flags.Choice<RunTable>("--show", "Instead of the checks: each row's limits, the capacity monitor, or Provided Regulation.");

    private static readonly Option<string?> Marks =
        Flags.Text("--rulebook", "NAME|FILE", "Take the screening marks from this rulebook. Default: nodal-2026.");

    private enum RunTable
    {
        Limits,
        Monitor,
        Regulation,
    }

    public static Verb Create() => new Verb(
        "audit",
        "Run the dispatch checks on ERCOT's 60-day SCED, DAM and COP files. It needs no database.",
        "audit 60d_SCED_Disclosure.zip",
        "audit downloads/ --qse QALPHA --out audit.xlsx",
        "audit 60d_SCED_Disclosure.zip --show monitor --out monitor.csv",
        "audit cop.csv supply.csv --cop-from 2025-06-02")
        .Taking([.. ReadFlags.All, Show, DispatchVerb.PlanFrom, Marks, Flags.Qse, .. Answers.Documents.Options])
        .Doing(call =>
        {
            Run(call);
            return Task.CompletedTask;
        });

    private static void Run(Call call)
    {
        var (qse, shown) = (call.Get(Flags.Qse), call.Get(Show));
        if (shown is not null && Answers.Documents.Chosen(call) is not ("table" or "json" or "csv"))
        {
            throw new UsageException("--show writes table, json or csv.");
        }

        switch (shown)
        {
            case RunTable.Limits:
                List<RecomputedLimits> limits = [];
                Read(call, row => limits.AddRange(!row.IsLoad && Question.Fits(qse, row.Qse) ? [RecomputedLimits.Of(row)] : []));
                Write(call, limits, "No SCED row is of a generator or a battery.");
                break;
            case RunTable.Monitor:
                var monitor = new CapacityMonitor();
                Read(call, monitor.Add);
                Write(call, monitor.Totals().Where(row => row.Qse is null || Question.Fits(qse, row.Qse)), "There is no SCED row.");
                break;
            case RunTable.Regulation:
                var regulation = new ProvidedRegulation();
                Read(call, regulation.Add);
                Write(call, regulation.Means().Where(row => Question.Fits(qse, row.Qse)), "No SCED row shows a Resource that was regulating.");
                break;
            default:
                var rulebook = call.RulebookIn(Marks) ?? BuiltInRulebooks.InForce;
                DispatchVerb.Write(call, DispatchReview.OfFiles(Read(call, null), new(rulebook, qse, call.Get(DispatchVerb.PlanFrom))));
                break;
        }
    }

    private static List<DisclosedDay> Read(Call call, Action<ScedRow>? observer)
    {
        var (days, warnings) = DisclosureFiles.Read(ReadFlags.Inputs(call), ReadFlags.Options(call), observer, call.Cancellation);
        Terminal.Warn(warnings);
        var named = days.Select(day => day.Qse ?? Registration.UnknownQse);
        return call.Get(Flags.Qse) is { } qse && !named.Contains(qse, StringComparer.OrdinalIgnoreCase)
            ? throw new NotFoundException(new Message($"The files do not name the QSE {qse}.").Suggesting(qse, named.Distinct()))
            : days;
    }

    private static void Write<T>(Call call, IEnumerable<T> items, string whenEmpty) where T : notnull
    {
        List<T> rows = [.. items];
        Answers.Documents.WriteRows(call, rows, whenEmpty, writer => TextTable.Write(writer, FlatTable.Of(rows), RunTableWidth));
    }
}
