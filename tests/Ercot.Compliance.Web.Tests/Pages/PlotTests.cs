using Ercot.Compliance.Web.Charts;

namespace Ercot.Compliance.Web.Tests.Pages;

public sealed class PlotTests
{
    [Fact]
    public void The_axis_names_the_latest_mark_when_the_rulebook_changes_it()
    {
        Assert.Equal([90, 100, 95], Against((98, null), (95, null)).Ticks);
        Assert.Equal([-18, -6, 0, 6, 18], Against((-5, 5), (-6, 6)).Ticks);

        static Plot Against(params (decimal, decimal?)[] marks) => new("", "", [.. marks.Select(mark => new Point("", 1, Result.Pass, mark, ""))]);
    }
}
