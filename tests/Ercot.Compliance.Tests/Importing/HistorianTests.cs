namespace Ercot.Compliance.Tests.Importing;

/// <summary>A QSE's days, through the commands: the tags once, then exports, and the samples out again.</summary>
public sealed class HistorianTests
{
    private const string Tags =
        "tag,resource,field,unit,hold_seconds\nU7.SP,UNIT_7,expected_mw,,3600\nU7.KW,UNIT_7,actual_mw,kW,3600\nHZ,*,frequency_hz\n";

    private static readonly string Evening = Csv("Time,U7.SP,U7.KW,HZ", "2026-01-15 23:50:00,100,100000,60", "2026-01-15 23:59:00,,130000,");
    private static readonly string Night = Csv("Time,U7.SP,U7.KW", "2026-01-16 00:00:00,110,112000", "2026-01-16 00:02:30,,114000");

    [Theory]
    [InlineData("evening.csv", "night.csv")]
    [InlineData("night.csv", "evening.csv")]
    public async Task Remembered_tags_read_exports_in_either_order_and_what_one_carries_past_its_end_gives_way(string one, string other)
    {
        using var user = await UserAsync();
        await user.RunAsync("import", one);
        await user.RunAsync("import", other);

        Assert.Equal(["23:50 100 100", "23:55 100 106", "00:00 110 113", "00:05 110 114"], (await IntervalsAsync(user))[..4]);
        Assert.Equal("Null", $"{(await user.RunAsync("import", one, other, "--format", "json")).Json.GetProperty("commit").ValueKind}");
        await user.RunAsync("verify");
    }

    [Fact]
    public async Task A_corrected_tag_reads_the_export_anew_and_each_block_names_the_version_that_read_it()
    {
        using var user = await UserAsync();
        await user.RunAsync("import", "night.csv");
        var (before, knownAt) = (await VersionAsync(), $"{DateTimeOffset.UtcNow:O}");
        string[] tag = ["record", "tag", "--tag", "u7.kw", "--resource", "UNIT_7", "--field", "actual_mw", "--scale", "-1", "--hold-seconds", "3600"];
        Assert.Contains("the ledger holds", (await user.TryAsync(tag)).Error);
        await user.RunAsync([.. tag, "--correct", "--reason", "Its sign is reversed"]);

        Assert.Contains("the ledger holds", (await user.TryAsync("import", "night.csv")).Error);
        await user.RunAsync("import", "night.csv", "--correct", "--reason", "Its sign is reversed");

        Assert.Equal("00:00 110 -113", (await IntervalsAsync(user))[0]);
        Assert.Contains(",110,112,Y,", (await user.RunAsync("export", "UNIT_7", "--known-at", knownAt)).Output);
        await using var source = Npgsql.NpgsqlDataSource.Create(user.Variables["ERCOT_COMPLIANCE_DB"]);
        await using var versions = source.CreateCommand(
            "select string_agg(data ->> 'tags_version', ' ' order by version) from ercot.mt_events where type = 'samples_recorded'");
        Assert.Equal($"{before} {await VersionAsync()}", await versions.ExecuteScalarAsync(Cancellation));
        Assert.NotEqual(before, await VersionAsync());

        async Task<string> VersionAsync() => (await user.RunAsync("tags")).Error.Split(' ')[3];
    }

    [Fact]
    public async Task Exported_samples_are_the_recorded_ones_as_CSV_and_as_Parquet()
    {
        using var user = await UserAsync();
        const string header = "resource,timestamp,expected_mw,actual_mw,regulating,frequency_hz,status,hsl_mw,lsl_mw,base_point_mw,"
            + "regulation_awarded,not_to_exceed";
        string[] rows =
        [
            "UNIT_7,2026-11-01T01:30:00.25-05:00,-1.5,0.000000000001,Y,59.987654,ON,50,5,20,Y,N", "UNIT_7,2026-11-01T01:30:00-06:00,4000,2,N,,,,,,,",
            "UNIT_7,2026-11-02T00:00:00-06:00,1,2,Y,,,,,,,",
        ];
        user.Folder.Write("=a.csv", Csv(header, rows));
        await user.RunAsync("import", "=a.csv");

        Assert.Equal(
            Csv($"{header},held_seconds,file,line", $"{rows[0]},,'=a.csv,2", $"{rows[1]},,'=a.csv,3"),
            (await user.RunAsync("export", "UNIT_7", "--as-of", "2026-11-01")).Output);
        await user.RunAsync("export", "UNIT_7", "--out", "a.parquet");
        var again = (await user.RunAsync("import", "a.parquet", "--format", "json")).Json.GetProperty("tables")[0];
        Assert.Equal((0, 3), (again.GetProperty("new").GetInt32(), again.GetProperty("already_there").GetInt32()));
        Assert.Contains("has no telemetry", (await user.RunAsync("export", "UNIT_7", "--from", "2026-11-03")).Error);
        Assert.Equal(1, (await user.TryAsync("export", "UNIT_8", "--out", "a.parquet")).ExitCode);
        Assert.NotEmpty(File.ReadAllBytes(user.Folder["a.parquet"]));
    }

    [Fact]
    public async Task Exported_intervals_have_a_verdict_where_the_rulebook_gives_one()
    {
        using var user = await UserAsync();
        await user.RunAsync("import", "night.csv");

        Assert.EndsWith("110,113,,,,,N,N,,,,", (await user.RunAsync("export", "UNIT_7", "--intervals")).Output.Split('\n')[1]);
        Assert.EndsWith(
            "110,113,,,,,N,N,0,3,2.727273,passed",
            (await user.RunAsync("export", "UNIT_7", "--intervals", "--rulebook", "nodal-2026")).Output.Split('\n')[1]);
    }

    private static async Task<CliUser> UserAsync()
    {
        var user = await CliUser.OnServerAsync();
        user.Folder.Write("evening.csv", Evening);
        user.Folder.Write("night.csv", Night);
        await user.RunAsync("import", user.Folder.Write("resources.csv", QualifiedUnit[0]), user.Folder.Write("tags.csv", Tags));
        return user;
    }

    /// <summary>As "start, set point, output".</summary>
    private static async Task<string[]> IntervalsAsync(CliUser user) =>
    [
        .. (await user.RunAsync("export", "UNIT_7", "--intervals")).Output.Split('\n')[1..^1]
            .Select(line => line.Split(',')).Select(cells => $"{cells[1][11..16]} {cells[2]} {cells[3]}"),
    ];
}
