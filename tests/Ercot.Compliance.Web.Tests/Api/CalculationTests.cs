using Ercot.Compliance.Web.Importing;

namespace Ercot.Compliance.Web.Tests.Api;

public sealed class CalculationTests
{
    [Fact]
    public async Task A_calculation_on_files_gives_the_command_lines_json_and_its_warnings()
    {
        await using var site = await Site.InMemoryAsync();
        var auditor = await site.AsAsync(Role.Auditor);
        using var user = new CliUser();
        const string sced = "SCED Time Stamp,QSE,Resource Name,Telemetered Resource Status,HDL,LDL,Base Point,Telemetered Net Output";
        var run = user.Folder.Write("d.csv", Csv(
            sced + ",HSL,LSL,Ancillary Service REGUP", "03/01/2024 14:00:20,QALPHA,UNIT,ONREG,70,50,65,60,100,20,10",
            "03/01/2024 14:05:20,QALPHA,UNIT,ONREG,70,50,65,62,100,20,10"));
        (string Route, string Command, string[] Files)[] calculations =
        [
            ("scores", "score", [user.Folder.Write("a.csv", Csv("resource,timestamp,expected_mw,actual_mw,größe", "A,2024-01-01T10:00,1,9,x"))]),
            ("frequency", "frequency", [user.Folder.Write("b.csv", Csv("timestamp,frequency_hz", "2026-01-05T10:00,59.8"))]),
            ("audit", "audit", [user.Folder.Write("c.csv", Csv(sced, "03/01/2024 14:00:20,QALPHA,UNIT,ON,70,50,81.5,60"))]),
            ("audit?show=limits", "audit --show limits", [run]),
            ("audit?show=monitor&format=csv", "audit --show monitor", [run]),
            ("audit?show=regulation", "audit --show regulation", [run]),
            ("scores?format=csv", "score", [user.Folder["a.csv"]]),
            ("settlements/emergency", "settle emergency", Samples("emergency")),
            ("settlements/ruc", "settle ruc", Samples("ruc")),
        ];
        var warnings = 0;
        foreach (var (route, command, files) in calculations)
        {
            using var form = new MultipartFormDataContent();
            foreach (var file in files)
            {
                form.Add(new StringContent(await File.ReadAllTextAsync(file, Cancellation)), "file", Path.GetFileName(file));
            }

            var reply = await auditor.PostAsync($"/api/v1/{route}", form);
            var format = route.EndsWith("=csv", StringComparison.Ordinal) ? "csv" : "json";
            var ran = await user.RunAsync([.. command.Split(' '), .. files.Select(file => Path.GetFileName(file)), "--format", format]);
            Assert.Equal(ran.Output, reply.Ok);
            Assert.True(reply.Text.TrimEnd().Contains('\n'), $"{route} gave no row");
            Assert.Equal(ran.Error.Split("Warning: ").Length - 1, reply.Headers[Calculations.WarningHeader].Count);
            warnings += reply.Headers[Calculations.WarningHeader].Count(line => line!.All(char.IsAscii));
        }

        Assert.NotEqual(0, warnings);

        string[] Samples(string kind) => Array.ConvertAll(
            Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "samples", kind)),
            file => user.Folder.Write(Path.GetFileName(file), File.ReadAllText(file)));
    }

    [Fact]
    public async Task A_qse_gets_its_own_intervals_and_only_the_months_that_were_wholly_its_own()
    {
        await using var site = await Site.InMemoryAsync();
        site.Clock.Reset(At("2026-04-10T12:00"));
        await site.ImportAsync(
            Given.Resources("ESR_1,QRIVAL,storage,2020-01-01"),
            Csv("resource,at,event,qse", "ESR_1,2026-03-15,qse-changed,QALPHA"),
            Telemetry("ESR_1,2026-03-10T12:00,10,20", "ESR_1,2026-03-20T12:00,10,20", "ESR_1,2026-04-02T12:00,10,20"));
        var (officer, qse) = (await site.AsAsync(Role.Officer), await site.AsAsync(Role.Qse));
        Assert.Equal(["2026-03", "2026-04"], (await officer.GetAsync("/api/v1/performance?rulebook=nodal-2026")).Column("month"));
        Assert.Equal(["2026-04"], (await qse.GetAsync("/api/v1/performance?rulebook=nodal-2026")).Column("month"));
        Assert.Equal(
            ["2026-03-20T12:00:00-05:00", "2026-04-02T12:00:00-05:00"],
            (await qse.GetAsync("/api/v1/resources/ESR_1/intervals?rulebook=nodal-2026")).Column("start"));
        Assert.Equal(["3", "4"], (await qse.GetAsync("/api/v1/resources/ESR_1/export")).Column("line"));
        Assert.Equal(["2026-04-02T12:00:00-05:00"], (await qse.GetAsync("/api/v1/resources/ESR_1/export/intervals?from=2026-03-21")).Column("start"));
        Assert.Equal(2, (await qse.GetAsync("/api/v1/resources/ESR_1/export/intervals")).Column("start").Count);
        Assert.StartsWith("PAR1", (await officer.GetAsync("/api/v1/resources/ESR_1/export?format=parquet")).Ok);
    }

    [Fact]
    public async Task An_export_is_imported_by_the_ledgers_tags_and_checked_since_a_checkpoint()
    {
        await using var site = await Site.InMemoryAsync();
        await site.ImportAsync(
            Given.Resources("U,QALPHA,generation,2020-01-01"), Csv("tag,resource,field,unit", "SP,U,expected_mw", "NET,U,actual_mw,kW"));
        var officer = await site.AsAsync(Role.Officer);
        var checkpoint = (await officer.GetAsync("/api/v1/checkpoint")).Ok;
        var export = Csv("tag,time,value,quality", "SP,2024-05-06 10:00,10,0", "NET,2024-05-06 10:00,12500,0");

        Assert.Contains("quality=", (await officer.PostAsync("/api/v1/imports", new StringContent(export))).Text);
        _ = (await officer.PostAsync("/api/v1/imports?quality=zero-good", new StringContent(export))).Ok;

        Assert.Equal(["2.5"], (await officer.GetAsync("/api/v1/resources/U/hours")).Column("difference_mw"));
        var since = (await officer.PostAsync("/api/v1/verify?since=true", new StringContent(checkpoint))).Json;
        Assert.Equal((true, 2), (since.GetProperty("passed").GetBoolean(), since.GetProperty("since_position").GetInt32()));

        var upload = await officer.UploadAsync(Csv("Time,SP,NET", "2024-05-07 10:00,10,11000"));
        await officer.UntilShownAsync(upload, "Preview: nothing is recorded yet.");
        await officer.SubmitAsync(upload, ("record", "yes"));
        await officer.UntilShownAsync(upload, "Recorded as commit");
        Assert.Equal(["2.5", "1"], (await officer.GetAsync("/api/v1/resources/U/hours")).Column("difference_mw"));
    }
}
