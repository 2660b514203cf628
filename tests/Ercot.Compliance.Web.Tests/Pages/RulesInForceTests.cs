using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Tests.Pages;

public sealed class RulesInForceTests
{
    [Fact]
    public async Task The_pages_show_the_results_of_the_rules_in_force()
    {
        await using var site = await Site.InMemoryAsync();
        site.Clock.Reset(At("2026-04-10T12:00"));
        await site.RunAsync(new AdoptRulebook(BuiltInRulebooks.Find("nodal-2026")!, "In force") { Actor = "officer" });
        await site.ImportAsync(
            Given.Resources("ESR_1,QALPHA,storage,2020-01-01", "LOAD_1,QALPHA,load,2020-01-01"),
            Events("ESR_1,2026-01-01,test-passed,regulation", "LOAD_1,2026-01-01,test-passed,ecrs"),
            Telemetry("ESR_1,2026-03-10T12:00,10,20", "ESR_1,2026-04-02T12:00,10,20"),
            Csv("resource,service,at,instructed_mw,baseline_mw,load_mw", "LOAD_1,ecrs,2026-03-10T12:00,20,50,40"),
            RrsDeployment("ESR_1", "2026-03-11T14:00", 10));
        var officer = await site.AsAsync(Role.Officer);
        var incident = (await officer.GetAsync("/api/v1/history?reason=energy-month")).Column("id").Single();

        (string Address, string Shown)[] pages =
        [
            ("/", "ESREDP 0% so far"), ("/resources/ESR_1", "Some thresholds are unconfirmed"), ("/resources/LOAD_1", "That is a strike"),
            ($"/resources/ESR_1/entries/{incident}", "telemetry of 2026-03-10"), ("/resources/ESR_1/exemption", "Exemption from testing"),
            ("/resources/LOAD_1/facts", "ECRS deployment"), ("/history?kind=all", "Reliability Monitor"), ("/incidents", "LOAD_1"),
            ("/exemptions", "No qualified service has an exemption"), ("/deadlines?days=400", "Load interruption test"),
            ("/reports/2026-03", "ECRS failed"), ("/rulebook", "esredp-mw"),
        ];
        List<string> lacking = [];
        foreach (var (address, shown) in pages)
        {
            if (await officer.GetAsync(address) is var reply && !(reply.Status == 200 && reply.Text.Contains(shown, StringComparison.Ordinal)))
            {
                lacking.Add($"{address} ({reply.Status})");
            }
        }

        Assert.Empty(lacking);

        // These rules have no criterion for that RRS deployment, and "0 of 1" failed would pass it.
        var report = (await officer.GetAsync("/api/v1/reports/2026-03")).Json;
        Assert.Equal("not-assessed", report.GetProperty("rrs")[0].GetProperty("result").GetString());
        Assert.DoesNotContain(">0 of 1<", (await officer.GetAsync("/reports/2026-03")).Ok);
        Assert.Contains("instructed 20 MW, baseline 50 MW, load 40 MW", (await officer.GetAsync("/resources/LOAD_1/facts")).Ok);
    }
}
