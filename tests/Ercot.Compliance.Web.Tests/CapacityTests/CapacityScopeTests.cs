namespace Ercot.Compliance.Web.Tests.CapacityTests;

public sealed class CapacityScopeTests
{
    [Fact]
    public async Task A_QSE_sees_the_tests_of_its_own_period_and_an_officer_all()
    {
        await using var site = await Site.InMemoryAsync();
        var (officer, qse) = (await site.AsAsync(Role.Officer), await site.AsAsync(Role.Qse));
        await site.ImportAsync(
            Given.Resources($"UNIT_1,{Market.Rival},generation,2023-01-01"),
            Csv("resource,at,event,qse", $"UNIT_1,2024-03-15,qse-changed,{Market.Own}"),
            Csv("resource,at,from_mw,mw_per_minute", "UNIT_1,2024-01-01,0,5.125"),
            Csv("resource,at,until,hsl_mw", "UNIT_1,2024-02-06T14:00,2024-02-06T16:00,777.25", "UNIT_1,2024-04-09T14:00,2024-04-09T16:00,400"),
            Csv(
                "resource,test_at,timestamp,net_mw",
                Enumerable.Range(0, 24).Select(i => $"UNIT_1,2024-04-09T14:00,2024-04-09T{14 + (i / 12)}:{i % 12 * 5:00},{300 + i}")));

        Assert.Equal(["not-assessed", "fail"], (await officer.GetAsync("/api/v1/capacity/tests")).Column("result"));
        Assert.Equal(["fail"], (await qse.GetAsync("/api/v1/capacity/tests")).Column("result"));
        Assert.Contains(",fail,", (await qse.GetAsync("/api/v1/capacity/tests?format=csv")).Ok);
        Assert.Equal(["UNIT_1"], (await qse.GetAsync("/api/v1/capacity/rstd/2024-04")).Column("resource"));
        Assert.Equal(["2024-04-11"], (await qse.GetAsync("/api/v1/capacity/duties?state=overdue")).Column("due_on"));
        Assert.Equal(["failed test of 2024-04-09"], (await qse.GetAsync("/api/v1/capacity/season")).Column("basis"));
        Assert.Equal(0, (await qse.GetAsync("/api/v1/capacity/years")).Json[0].GetProperty("not_assessed").GetInt32());

        var (page, explanation) = ((await qse.GetAsync("/resources/UNIT_1")).Ok, (await qse.GetAsync("/api/v1/resources/UNIT_1/explanation")).Ok);
        Assert.Contains("<title>Output against the ramp-rate curve: fail</title>", page);
        Assert.DoesNotContain("2024-02-06", page + explanation);
        Assert.DoesNotContain("5.125", explanation);
        Assert.Contains("Test of 2024-02-06", (await officer.GetAsync("/resources/UNIT_1")).Ok);
    }
}
