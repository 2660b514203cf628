using System.Text.RegularExpressions;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>Rows that a query tool or a report puts among samples: annotations, rules, footers and totals. None of them has a time.</summary>
internal sealed partial class Asides(Row row, Column time, FaultList warnings)
{
    public const string NoTime = "Expected a time, and found nothing. If this is a summary row, such as of totals, remove it.";

    /// <summary>InfluxDB's <c>#datatype</c>, a rule of dashes, or <c>(90 rows affected)</c>, by the row's first cell that is not empty.</summary>
    public static bool IsRemark(ReadOnlySpan<char> first) => Remark().IsMatch(first) || IsFooter(first);

    public static bool IsFooter(ReadOnlySpan<char> line) => Footer().IsMatch(line);

    public static bool IsAnnotation(ReadOnlySpan<char> first) => first is "#group" or "#datatype" or "#default";

    public static bool IsSummary(ReadOnlySpan<char> label) => label.Length < 100 && Summary().IsMatch(label);

    public bool Skips()
    {
        var cells = row.Cells;
        if (row[time] is [>= '0' and <= '9', _, _, _, _, _, _, ..] stamp && (stamp.Contains(':') || UnixTimes.Milliseconds(stamp) is not null))
        {
            return false;
        }

        var (first, summary) = (-1, false);
        for (var position = 0; position < cells.Count; position++)
        {
            var cell = cells[position];
            if (cell is [_, _, _, _, ..]
                && (Stamps.Parse(cell, true, out _) != StampProblem.Malformed || cell is [_, ':', ..] or [>= '0' and <= '9', _, ':', ..]))
            {
                return false;
            }

            first = first < 0 && !cell.IsEmpty ? position : first;
            summary |= IsSummary(cell) && (position == first || position == row.Header[time]);
        }

        if (summary)
        {
            warnings.Add(new Fault(row.Source, null, null, "Skipped, as a summary row."));
        }

        return summary || IsRemark(cells[first]);
    }

    [GeneratedRegex(@"^(#(?!N/A|[A-Z/0]+[!?]$|#|ERROR$)|[-=+ ]{2,}$)")]
    private static partial Regex Remark();

    [GeneratedRegex(@"^(\(?[0-9]+ rows?(\(s\))?( affected| selected)?\.?\)?|Completion time: [-+:.T0-9]+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Footer();

    [GeneratedRegex(
        @"(^| )((sub)?totals?|sum|summary|averages?|avg|mean|median|min(imum)?|max(imum)?|count|st(an)?d(ard)? ?(dev(iation)?)?)\.?( |:|$)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Summary();
}
