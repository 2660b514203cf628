using System.Xml.Linq;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Reports.Tests;

public class MonthsChartTests
{
    private static readonly List<RegulationMonth> Months = MonthlyReports.Months(Fleet.Troubled(), Fleet.May, 12, new(2024, 5, 31));

    [Fact]
    public void It_has_a_title_and_its_figures_in_words_and_no_style()
    {
        Assert.Equal("Acceptable Regulation hours by month, June 2023 to May 2024; 98% is required", Assert.Single(Parts(Months, "title")).Value);
        Assert.Contains("February 2024: no scored hour. March 2024: 97%, fail.", Assert.Single(Parts(Months, "desc")).Value);
        Assert.DoesNotContain("style", MonthsChart.Of(Months).Svg());
    }

    [Fact]
    public void Passes_failures_gaps_and_shares_off_the_scale_differ_by_more_than_colour()
    {
        Assert.Equal(8, Parts(Months, "circle").Count);
        Assert.Single(Parts(Months, "polygon"), shape => Points(shape).Count == 3);
        Assert.Equal(["n/a", "97.0", "40.0", "96.0"], Labels(Months).Where(label => label == "n/a" || label.Contains('.')));
    }

    [Fact]
    public void No_line_crosses_a_month_that_is_unscored_or_off_the_scale()
    {
        var dots = Parts(Months, "circle").Select(dot => ((double)dot.Attribute("cx")!, (double)dot.Attribute("cy")!));
        var trend = Parts(Months, "polyline").Where(line => line.Attribute("stroke")!.Value == Parts(Months, "circle")[0].Attribute("fill")!.Value);

        Assert.Equal(dots, Points(Assert.Single(trend)));
    }

    [Fact]
    public void A_share_exactly_at_the_mark_lies_on_the_line()
    {
        Assert.Equal(98, Months[3].Percent);
        Assert.All(Mark(Months), point => Assert.Equal((double)Parts(Months, "circle")[3].Attribute("cy")!, point.Y));
    }

    [Fact]
    public void A_share_just_under_the_mark_never_reads_as_the_mark() =>
        Assert.Contains("97.9", Labels([new(Fleet.May, 49, 48, 97.95m, 98, Result.Fail)]));

    [Fact]
    public void The_line_steps_where_the_mark_changes()
    {
        var heights = Mark([.. Months[..6], .. Months[6..].Select(month => month with { RequiredPercent = 85 })]).ConvertAll(point => point.Y);

        Assert.Equal([heights[0], heights[0], heights[^1], heights[^1]], heights);
        Assert.True(heights[0] < heights[^1]);
    }

    [Fact]
    public void With_no_months_it_says_so() => Assert.Equal(["No months to show"], Labels([]));

    private static List<XElement> Parts(IReadOnlyList<RegulationMonth> months, string name) =>
        [.. XElement.Parse(MonthsChart.Of(months).Svg()).Elements().Where(part => part.Name.LocalName == name)];

    private static List<string> Labels(IReadOnlyList<RegulationMonth> months) => Parts(months, "text").ConvertAll(label => label.Value);

    private static List<(double X, double Y)> Mark(IReadOnlyList<RegulationMonth> months) =>
        Points(Parts(months, "polyline").Single(line => line.Attribute("stroke-dasharray") is not null));

    private static List<(double X, double Y)> Points(XElement shape) =>
        [.. shape.Attribute("points")!.Value.Split(' ', ',').Select(double.Parse).Chunk(2).Select(pair => (pair[0], pair[1]))];
}
