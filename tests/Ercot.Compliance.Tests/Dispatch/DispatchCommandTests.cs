using static Ercot.Compliance.Tests.Dispatch.ErcotFiles;

namespace Ercot.Compliance.Tests.Dispatch;

public class DispatchCommandTests
{
    [Fact]
    public async Task Audit_needs_no_database()
    {
        using var user = new CliUser();
        var file = user.Folder.Write("sced.csv", Sced("03/01/2024", rrsMw: 5, basePointMw: 40));

        var finding = Assert.Single((await user.RunAsync("audit", file, "--format", "json")).Json.GetProperty("findings").EnumerateArray());
        var monitor = await user.RunAsync("audit", file, "--show", "monitor", "--format", "json");
        var unknown = await user.TryAsync("audit", file, "--qse", "QONF");

        Assert.Equal(("base-point-outside", 10), (finding.GetProperty("check").GetString(), finding.GetProperty("largest_mw").GetDecimal()));
        Assert.Equal([null, "QONE"], monitor.Json.EnumerateArray().Select(row => row.GetProperty("qse").GetString()));
        Assert.Equal(1, unknown.ExitCode);
        Assert.Contains("QONE", unknown.Error);
        Assert.False(Directory.Exists(user.Data));
    }

    [Fact]
    public async Task An_answer_does_not_depend_on_the_computers_zone_or_culture()
    {
        using var user = new CliUser();
        var file = user.Folder.Write("sced.csv", Sced("03/01/2024", rrsMw: 5, basePointMw: 40).Replace(",40", ",40.5"));
        var plain = await user.RunAsync("audit", file, "--format", "csv");

        (user.Variables["TZ"], user.Variables["LANG"], user.Variables["LC_ALL"]) = ("Asia/Tokyo", "de_DE.UTF-8", "de_DE.UTF-8");
        user.Variables["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "false";

        Assert.Contains(".5", plain.Output);
        Assert.Equal(plain, await user.RunAsync("audit", file, "--format", "csv"));
    }

    [Fact]
    public async Task Imported_findings_show_by_themselves_and_in_the_monthly_report()
    {
        using var user = await CliUser.OnServerAsync();
        await user.RunAsync("import", user.Folder.Write("sced.csv", Sced("03/01/2024", basePointMw: 40)));

        foreach (var shown in new[] { await user.RunAsync("dispatch", "unit_1"), await user.RunAsync("report", "2024-03", "--format", "html") })
        {
            Assert.Contains("the Base Point was 40 MW, below the LDL of 50 MW.", shown.Output);
            Assert.Contains("A screening estimate is made from SCED snapshots", shown.Output);
        }
    }
}
