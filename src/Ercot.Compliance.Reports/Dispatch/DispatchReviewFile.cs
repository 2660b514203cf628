using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Reports.Documents;

namespace Ercot.Compliance.Reports.Dispatch;

/// <summary>A review as a document. Its summary comes first, as a whole market's tables are long.</summary>
internal static class DispatchReviewFile
{
    public static byte[] Render(DispatchReview review, Format format) => DocumentFile.Render(review, LayOut, format);

    private static Document LayOut(DispatchReview review)
    {
        var period = review is { FirstDay: { } first, LastDay: { } last }
            ? first == last ? $"Operating Day {first.Iso()}" : $"Operating Days {first.Iso()} to {last.Iso()}"
            : "No Operating Day";
        var summary = new Particulars(
            ("Resources", review.Resources), ("SCED rows", review.ScedRows), ("Findings", review.Findings.Count),
            ("Times", "Central Prevailing Time"));
        return new(
            "Dispatch checks", period, [summary],
            [
                .. DispatchSections.Checks(review.Checks), .. DispatchSections.Findings(review.Findings),
                .. DispatchSections.Screening(review.Screening), .. DispatchSections.Services(review.Services),
            ])
        {
            Footer = $"Dispatch checks. {period}.",
        };
    }
}
