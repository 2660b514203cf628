using System.Text.Encodings.Web;
using Ercot.Compliance.Domain.Evidence;
using Ercot.Compliance.Domain.Rulebooks;
using Microsoft.AspNetCore.Html;

namespace Ercot.Compliance.Web.Layout;

/// <summary>How values look on every page.</summary>
internal static class Show
{
    /// <summary>A state in words, with a shape and a colour that say the same.</summary>
    public static IHtmlContent Badge<T>(T value) where T : struct, Enum => Badge(Tone(value.Name()), Words(value));

    public static IHtmlContent Badge(string tone, string words) =>
        new HtmlString($"<span class=\"badge {tone}\">{HtmlEncoder.Default.Encode(words)}</span>");

    public static string Words<T>(T value) where T : struct, Enum => value is Service service ? service.Title() : Names.Words(value.Name());

    public static string Tone(string name) => name switch
    {
        "qualified" or "pass" or "delivered" or "closed" or "met" => "good",
        "disqualified" or "fail" or "failed" or "overdue" or "missed" => "bad",
        "provisional" => "half",
        "incident" or "warning" or "expired" or "open" or "disputed" or "late" => "warn",
        _ => "plain",
    };

    /// <summary>A dash where there is no figure, which is never the same as zero.</summary>
    public static string Figure(decimal? value, string unit = "") => value is { } known ? Say.Number(known) + unit : "–";

    /// <summary>A rulebook's value with its unit, as people write it: "98%" and "3", not "98 percent" and "3 count".</summary>
    public static string Amount(decimal value, string unit) =>
        Say.Number(value) + unit switch { "percent" => "%", "percent or MW" => "% or MW", "count" => "", _ => $" {unit}" };

    public static string Day(LocalDate? day) => day?.Iso() ?? "–";

    public static string DaysLeft(int days) => days switch
    {
        0 => "today",
        < 0 => $"{Say.Count(-days, "day")} ago",
        _ => $"in {Say.Count(days, "day")}",
    };

    public static string Source(Revision revision) => $"{new Source(revision.File, revision.Line)}";
}
