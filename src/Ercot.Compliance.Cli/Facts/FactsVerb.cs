using Ercot.Compliance.Ledger.Evidence;
using Ercot.Compliance.Ledger.Resources;

namespace Ercot.Compliance.Cli.Facts;

internal static class FactsVerb
{
    private static readonly Option<bool> Hours = Flags.Switch("--hours", "List the Regulation hours instead.");

    private static readonly Option<OperatingHour?> Minutes = Flags.Parsed(
        "--minutes", "HOUR", "List the minute means behind an hour that was scored from telemetry.", HourLog.FromKey,
        "an hour such as hour/2024-05-06/15");

    public static Verb Create() => new Verb(
        "facts",
        "List a Resource's facts, with their keys and sources.",
        "facts UNIT_7",
        "facts UNIT_7 --hours --from 2024-05-01 --as-of 2024-05-31",
        "facts UNIT_7 --minutes hour/2024-05-06/15")
        .Taking([Flags.Resource, Hours, Minutes, Flags.From, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(async call =>
        {
            var view = await call.ViewAsync();
            if (call.Get(Minutes) is { } hour)
            {
                var minutes = await view.MinutesAsync(call.Question, hour, call.Cancellation);
                Answers.Rows.WriteRows(call, minutes, $"No telemetry is on record for {hour}.", Table.Of(
                    minutes, ("Minute", row => row.Start), ("Samples", row => row.Samples), ("Difference MW", row => row.DifferenceMw),
                    ("First sample", row => $"{new Source(row.File, row.Line)}")));
            }
            else if (call.Get(Hours))
            {
                var hours = await view.HoursAsync(call.Question, call.Cancellation);
                Answers.Rows.WriteRows(call, hours, "No hour is on record.", Table.Of(
                    hours, ("Key", row => HourLog.Key(OperatingHour.Containing(row.Start))), ("Difference MW", row => row.DifferenceMw),
                    ("Result", row => row.LeftOut ? "left out" : row.Acceptable ? "acceptable" : "unacceptable"),
                    ("Source", row => $"{new Source(row.Current.File, row.Current.Line)}")));
            }
            else
            {
                var facts = await view.FactsAsync(call.Question, call.Cancellation);
                var table = Table.Of(facts, ("Key", row => row.Key), ("Source", row => $"{new Source(row.Current.File, row.Current.Line)}"));
                Answers.Rows.WriteRows(call, facts, "No fact is on record.", table with { Notes = facts.ConvertAll(row => row.Current.InWords) });
            }
        });
}
