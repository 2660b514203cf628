using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Import.Scoring;

namespace Ercot.Compliance.Cli.Facts;

internal static class ScoreVerb
{
    public static Verb Create() => new Verb(
        "score",
        "Work out hourly Regulation scores from telemetry. It needs no database.",
        "score samples/telemetry.csv",
        "score telemetry/ --format csv --out regulation-hours.csv")
        .Taking([.. ReadFlags.WithTelemetry, Flags.Rulebook, .. Answers.Rows.Options])
        .Doing(call =>
        {
            var scores = TelemetryScores.Score(ReadFlags.Inputs(call), ReadFlags.Options(call), call.Cancellation);
            Terminal.Warn(scores.Warnings);
            var hours = scores.Resources.SelectMany(resource => resource.Hours, (resource, score) => (resource.Resource, Score: score)).ToList();
            Show(call, hours);
            Terminal.Tell(
                $"{Say.Count(hours.Count, "hour")} from {Say.Count(scores.Samples, "sample")}; "
                + $"{Say.Count(scores.Repeats, "repeat")} counted once, {Say.Count(scores.BadSamples, "bad sample")} left out.");
            return Task.CompletedTask;
        });

    private static void Show(Call call, List<(string Resource, HourScore Score)> hours)
    {
        if (Answers.Rows.Chosen(call) == "csv")
        {
            Answers.WriteText(call, writer => CsvTable.Write(writer, HoursTable.Of(hours)));
            return;
        }

        var rulebook = call.RulebookIn(Flags.Rulebook) ?? BuiltInRulebooks.Default;
        var tolerance = rulebook.Applies(Rule.RegulationHours)
            ? rulebook[Setting.RegulationHourToleranceMw]
            : throw new RefusedException(
                $"{rulebook.Name} does not judge hours. Import the telemetry, then run: performance --rulebook {rulebook.Name}");
        var rows = hours.ConvertAll(row => ScoredHour.Of(row.Resource, row.Score, tolerance));
        Answers.Rows.WriteRows(call, rows, "No sample was regulating, so no hour is scored.", writer => TextTable.Write(writer, Table.Of(
            rows, ("Resource", row => row.Resource), ("Operating Day", row => row.OperatingDay),
            ("Hour ending", row => $"{row.HourEnding}{(row.RepeatedHour ? " (repeated)" : "")}"), ("Difference MW", row => row.DifferenceMw),
            ("Result", row => row.Acceptable ? "acceptable" : "unacceptable"))));
    }
}
