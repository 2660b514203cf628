using Ercot.Compliance.Ledger.Metering;

namespace Ercot.Compliance.Cli.Facts;

internal static class ExportVerb
{
    private static readonly Option<bool> Intervals = Flags.Switch("--intervals", "The five-minute intervals and their verdicts, instead of samples.");

    private static readonly Answers Formats = new("csv", RecordFile.Parquet, "json");

    public static Verb Create() => new Verb(
        "export",
        "Write the samples that stand for a Resource, each with its file and line, or its intervals.",
        "export UNIT_7 --from 2026-01-01 --as-of 2026-01-31 --out unit-7.parquet",
        "export UNIT_7 --intervals --rulebook nodal-2026")
        .Taking([Flags.Resource, Intervals, Flags.From, Flags.Qse, .. Formats.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var (format, view) = (Formats.Chosen(call), await call.ViewAsync());

            // A name that is not known is refused before a file is replaced.
            await view.ResourcesAsync(call.Question, call.Cancellation);
            await (call.Get(Intervals)
                ? WriteAsync(call, format, view.IntervalRowsAsync(call.Question, call.Cancellation))
                : WriteAsync(call, format, view.SampleRowsAsync(call.Question, call.Cancellation)));
        });

    private static async Task WriteAsync<T>(Call call, string format, IAsyncEnumerable<List<T>> days) where T : notnull
    {
        var count = 0L;
        var counted = days.Select(rows =>
        {
            count += rows.Count;
            if (call.Get(Flags.Out) is not null)
            {
                Terminal.Progress(new Headway("Exporting", count));
            }

            return rows;
        });
        await Answers.WriteAsync(call, stream => RecordFile.WriteAsync(format, stream, counted, call.Cancellation));
        if (count == 0)
        {
            Terminal.Warn($"{call.Question.Resource} has no telemetry in those days.");
        }
    }
}
