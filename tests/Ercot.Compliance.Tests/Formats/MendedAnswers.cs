using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Ercot.Compliance.Tests.Formats;

/// <summary>The first release's answers under nodal-2026 that were wrong. All its others must stay.</summary>
internal static partial class MendedAnswers
{
    /// <summary>What the upgrade says of them.</summary>
    public static readonly string[] Changes =
    [
        // 8.1.1.1(9): a failed test before the first qualification is no strike.
        "LAKE_LD1 RRS: incident of 2025-12-08 revised (test-failed)",
        "LAKE_LD1 RRS: disqualification of 2026-01-14 withdrawn (load-response)",

        // 8.1.1.4.2(7): the duty ended at the recall.
        "LAKE_LD2 RRS: incident of 2026-01-14 withdrawn (load-response)",

        // 8.1.1.4.1(1): output is weighted by time.
        "RIDGE_CT1 Regulation: incident of 2026-02-01 withdrawn (energy-month)",
        "RIDGE_CT2 Regulation: incident of 2026-02-01 added (energy-month)",
    ];

    /// <summary>Without the rows that those change, and a report's sums of them.</summary>
    public static JsonElement LeftOutOf(JsonElement answer)
    {
        var root = JsonNode.Parse(answer.GetRawText())!;
        var lists = root is JsonObject report ? report.Select(member => member.Value).OfType<JsonArray>().ToList() : [root.AsArray()];
        lists.ForEach(rows => rows.RemoveAll(row => row is JsonObject cells && IsMended(cells)));
        (root as JsonObject)?.Remove("qses");
        (root as JsonObject)?.Remove("since_issue");
        return JsonSerializer.SerializeToElement(root);
    }

    /// <summary>As it would be without the upgrade's own commit, and the warning that opens a month with too little telemetry.</summary>
    public static JsonElement AsBeforeUpgrade(JsonElement answer, JsonElement then, int commitsSince)
    {
        var root = JsonNode.Parse(Warning().Replace(answer.GetRawText(), ""))!;
        if (then.ValueKind == JsonValueKind.Object && then.TryGetProperty("ledger_position", out _))
        {
            root["ledger_position"] = (long)root["ledger_position"]! - commitsSince;
        }

        return JsonSerializer.SerializeToElement(root);
    }

    [GeneratedRegex("""Uncertain: this (pass|failure) rests on [0-9.]+% of the month, and the rest could overturn it\. """)]
    private static partial Regex Warning();

    private static bool IsMended(JsonObject row) => ((string?)row["resource"], (string?)row["service"], (string?)row["reason"]) switch
    {
        ("LAKE_LD1", "rrs", "test-failed") => true,
        ("LAKE_LD1", "rrs", _) => row.ContainsKey("strikes") || (string?)row["kind"] == "disqualified",
        ("LAKE_LD1", "ecrs", _) or ("LAKE_LD2", "rrs" or "ecrs", not "load-response") => row.ContainsKey("strikes"),
        ("LAKE_LD2", _, "load-response") or ("LAKE_LD2", null, null) => true,
        ("RIDGE_CT1" or "RIDGE_CT2", _, var reason) => reason == "energy-month" || row.ContainsKey("metric"),
        _ => false,
    };
}
