namespace Ercot.Compliance.Web.Tests.Dispatch;

public sealed class DispatchTests
{
    [Fact]
    public async Task Findings_reach_the_pages_and_the_api_and_a_qse_sees_only_its_own_days()
    {
        await using var site = await Site.InMemoryAsync();
        var (officer, qse) = (await site.AsAsync(Role.Officer), await site.AsAsync(Role.Qse));
        await site.ImportAsync(
            Csv("resource,at,event,qse", "UNIT,2024-03-02T18:00,qse-changed,QRIVAL"),
            Csv(
                "SCED Time Stamp,QSE,Resource Name,Telemetered Resource Status,HDL,LDL,Base Point,Telemetered Net Output",
                "03/01/2024 14:00:20,QALPHA,UNIT,ON,70,50,81.5,60", "03/02/2024 19:00:20,QRIVAL,UNIT,ON,70,50,777.25,60",
                "03/02/2024 14:00:20,QRIVAL,OTHER,ON,70,50,777.25,60"));

        string[] addresses =
            ["/resources/UNIT", "/reports/2024-03", "/api/v1/dispatch", "/api/v1/resources/UNIT/dispatch?format=csv", "/api/v1/reports/2024-03"];
        foreach (var address in addresses)
        {
            var own = (await qse.GetAsync(address)).Ok;
            Assert.Contains("the Base Point was 81.5 MW", own);
            Assert.Contains("screening estimate", own, StringComparison.OrdinalIgnoreCase);
            Assert.DoesNotContain("777.25", own);
            Assert.DoesNotContain("QRIVAL", own);
            Assert.Contains("the Base Point was 777.25 MW", (await officer.GetAsync(address)).Ok);
        }

        Assert.Contains("Base Point outside limits", (await qse.GetAsync("/resources/UNIT")).Ok);
        Assert.DoesNotContain("777.25", (await qse.GetAsync("/api/v1/dispatch?cop_from=2024-03-01")).Ok);
        Assert.Equal(404, (await qse.GetAsync("/api/v1/resources/OTHER/dispatch")).Status);
        Assert.Equal(404, (await qse.GetAsync("/api/v1/dispatch?qse=QRIVAL")).Status);
    }
}
