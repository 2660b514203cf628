using Ercot.Compliance.Domain.Draft.Regulation;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Scoring;
using Ercot.Compliance.Reports;
using Ercot.Compliance.Web.Hosting;
using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.Regulation;

public static class ScoreEndpoints
{
    [WolverinePost("/api/v1/scores"), TakesFiles, PostedBy(Role.Officer, Role.Auditor)]
    [Answers<ScoredHour[]>(
        "Works out hourly Regulation scores from telemetry. It records nothing.", Takes.Telemetry, "rulebook format", Formats = "csv")]
    public static Task<IResult> Score(HttpContext http) => http.CalculateAsync((visit, inputs, reading) =>
    {
        var tolerance = (visit.Address.WhatIf ?? BuiltInRulebooks.Default).HourTolerance();
        var scores = TelemetryScores.Score(inputs, reading, visit.Cancellation);
        var hours = scores.Resources.SelectMany(scored => scored.Hours, (scored, score) => (scored.Resource, Score: score)).ToList();
        var answer = visit.WantsCsv()
            ? Download.Csv("regulation-hours", HoursTable.Of(hours))
            : Replies.AsJson(hours.ConvertAll(row => ScoredHour.Of(row.Resource, row.Score, tolerance)));
        return (answer, scores.Warnings);
    });
}
