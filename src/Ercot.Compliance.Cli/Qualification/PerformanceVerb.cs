using Ercot.Compliance.Ledger.Metering;

namespace Ercot.Compliance.Cli.Qualification;

internal static class PerformanceVerb
{
    private static readonly Option<bool> Intervals = Flags.Switch("--intervals", "List one Resource's five-minute intervals instead of months.");

    public static Verb Create() => new Verb(
        "performance",
        "Show energy deployment performance (GREDP, CLREDP, ESREDP) by month, under the rules in force.",
        "performance --rulebook nodal-2026",
        "performance UNIT_7 --intervals --from 2026-01-15 --as-of 2026-01-15 --format csv")
        .Taking([Flags.OptionalResource, Intervals, Flags.From, Flags.Qse, .. Answers.Rows.Options, .. Flags.Query])
        .Doing(call => call.Get(Intervals) ? ShowIntervalsAsync(call) : ShowMonthsAsync(call));

    private static async Task ShowMonthsAsync(Call call)
    {
        var view = await call.ViewAsync();
        var rows = await view.EnergyMonthsAsync(call.Question, call.Cancellation);
        var table = Table.Of(
            rows, ("Resource", row => row.Resource), ("QSE", row => row.Qse), ("Month", row => row.Month), ("Metric", row => row.Metric),
            ("Result", row => row.Verdict() + (call.Question.AsOf <= row.Month.LastDay() ? " so far" : "")), ("Passed %", row => row.Percent),
            ("Coverage %", row => row.CoveragePercent), ("To spare", row => row.IntervalsToSpare),
            ("Mean error MW", row => row.MeanErrorMw), ("Largest MW", row => row.LargestErrorMw));
        Answers.Rows.WriteRows(
            call, rows, $"No generator, controllable load or storage has telemetry from {view.Rulebook.InForceFrom?.Iso()} on.",
            table with { Notes = rows.ConvertAll(row => $"{row.Explanation} [{row.Rule}]") });
    }

    private static async Task ShowIntervalsAsync(Call call)
    {
        if (call.Question.Resource is null)
        {
            throw new UsageException("--intervals needs a Resource.");
        }

        var view = await call.ViewAsync();
        var rows = await view.IntervalsAsync(call.Question, call.Cancellation);
        Answers.Rows.WriteRows(call, rows, "No interval was measured.", Table.Of(
            rows, ("Start", row => row.Start), ("Set point MW", row => row.SetPointMw), ("Actual MW", row => row.ActualMw),
            ("Frequency response MW", row => row.FrequencyResponseMw), ("Error MW", row => row.ErrorMw), ("Error %", row => row.ErrorPercent),
            ("Result", row => row.Mark.InWords())));

        var months = await view.EnergyMonthsAsync(call.Question, call.Cancellation);
        if (months.SelectMany(month => month.Unconfirmed).Distinct().ToList() is { Count: > 0 } unconfirmed)
        {
            Terminal.Tell($"These results rest on unconfirmed thresholds: {Say.List(unconfirmed.Select(Names.Name))}.");
        }
    }
}
