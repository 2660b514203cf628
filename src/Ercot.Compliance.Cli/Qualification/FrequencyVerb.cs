using Ercot.Compliance.Cli.Facts;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Frequency;

namespace Ercot.Compliance.Cli.Qualification;

internal static class FrequencyVerb
{
    private static readonly Option<string?> Rulebook =
        Flags.Text("--rulebook", "NAME|FILE", "Take the limit from this rulebook. Default: nodal-2026.");

    public static Verb Create() => new Verb(
        "frequency",
        "Find the frequency deviations that leave intervals unscored if a Forced Outage caused them. It needs no database.",
        "frequency frequency.csv --timezone UTC")
        .Taking([.. ReadFlags.WithTelemetry, Rulebook, .. Answers.Rows.Options])
        .Doing(call =>
        {
            var rulebook = call.RulebookIn(Rulebook) ?? BuiltInRulebooks.InForce;
            if (!rulebook.Applies(Rule.EnergyDeployment))
            {
                throw new RefusedException($"The rulebook {rulebook.Name} has no rule on frequency deviations. Try --rulebook nodal-2026.");
            }

            var warnings = new FaultList();
            var readings = FrequencyFiles.Read(ReadFlags.Inputs(call), ReadFlags.Options(call), warnings, call.Cancellation);
            Terminal.Warn(warnings);
            var rows = FrequencyDeviation.Find(readings, rulebook);
            Answers.Rows.WriteRows(call, rows, "No reading was beyond the limit.", Table.Of(
                rows, ("From", row => row.From.Iso()), ("Seconds", row => (long)(row.Through - row.From).TotalSeconds),
                ("Furthest Hz", row => row.FrequencyHz), ("At", row => row.ExtremeAt.Iso()), ("Unscored until", row => row.UnscoredUntil)));
            Terminal.Tell(
                $"{Say.Count(rows.Count, "deviation")} in {Say.Count(readings.Count, "reading")}. Frequency does not show the cause: record one that "
                + $"a Forced Outage caused with record period. {(rows.Count > 0 ? rulebook.NotYetInForce(rows[0].From) : "")}".TrimEnd());
            return Task.CompletedTask;
        });
}
