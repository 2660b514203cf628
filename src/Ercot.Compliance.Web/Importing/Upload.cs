using System.Text.Json;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Web.Hosting;
using Npgsql;

namespace Ercot.Compliance.Web.Importing;

/// <summary>What came of a dry run or an import: an outcome, or else a refusal.</summary>
/// <param name="Deliveries">The outcome's own, which its JSON leaves out.</param>
internal sealed record UploadResult(Recording? Outcome, IReadOnlyList<DeliverNotice> Deliveries, Problem? Refusal);

/// <summary>Files on their way in: first tried as a dry run, then recorded if the user says so.</summary>
/// <param name="Run">Counts the times that work on it has begun. Only the last may report.</param>
/// <param name="Percent">Of the step under way, where that is known.</param>
/// <param name="Abandoned">The node that was at work on it has stopped or fallen silent.</param>
internal sealed record Upload(
    string Id, string[] Names, ImportChoices Choices, int Run, bool Confirmed, string? Step, long? Percent, bool Abandoned, UploadResult? Result)
{
    public const string IsAbandoned = "(result is null and coalesce(beat_at < now() - interval '20 seconds', true))";

    public const string Columns = $"id, names, choices, run, confirmed, step, percent, {IsAbandoned}, result";

    public bool IsAtWork => Result is null && !Abandoned;

    public Recording? Outcome => Result?.Outcome is { } outcome ? outcome with { Deliveries = Result.Deliveries } : null;

    public static Upload Read(NpgsqlDataReader row)
    {
        var fields = JsonSerializer.Deserialize<Dictionary<string, string?>>(row.GetString(2))!;
        return new(
            row.GetString(0), (string[])row[1], ImportChoices.From(name => fields[name], Controls.OfPages), row.GetInt32(3), row.GetBoolean(4),
            row[5] as string, row[6] as long?, row.GetBoolean(7),
            row[8] is string result ? JsonSerializer.Deserialize<UploadResult>(result, Json.Output) : null);
    }
}
