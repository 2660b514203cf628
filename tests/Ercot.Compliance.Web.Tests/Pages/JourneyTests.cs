using System.Text;
using System.Text.RegularExpressions;
using Ercot.Compliance.Demo;
using Ercot.Compliance.Demo.Stories;
using Ercot.Compliance.Web.Fleet;
using Microsoft.Playwright;

namespace Ercot.Compliance.Web.Tests.Pages;

public sealed partial class JourneyTests(DemoBrowser demo) : IClassFixture<DemoBrowser>
{
    [Fact]
    public async Task An_officer_traces_a_disqualification_to_its_line_corrects_it_and_sees_it_withdrawn()
    {
        var officer = await demo.Site.AddUserAsync(Role.Officer);
        var page = await demo.SignInAsync(officer);
        await page.Locator(".panel.bad").FollowAsync(ReserveStories.OneFailure);
        await page.Section("RRS").ShowsAsync("disqualified");
        var cited = await page.GetByRole(AriaRole.Link, new() { Name = "Link to cite" }).GetAttributeAsync("href");
        await page.Section("RRS").FollowAsync("Why");
        await page.ShowsAsync("One failed RRS deployment disqualifies.");

        var source = SourceLine().Match(await page.InnerTextAsync("main"));
        var file = DemoFleet.Generate(DemoFleet.DefaultSeed, demo.Site.Clock.Today()).Single(file => file.Name == source.Groups[1].Value);
        Assert.StartsWith($"{ReserveStories.OneFailure},2024-04-28T10:15:00-05:00,rrs,", file.Csv.Split('\n')[int.Parse(source.Groups[2].Value) - 1]);

        await page.FollowAsync("Correct");
        foreach (var minute in new[] { 5, 10 })
        {
            await page.GetByLabel($"Actual MW {minute}").FillAsync(await page.GetByLabel($"Expected MW {minute}").InputValueAsync());
        }

        await page.GetByLabel("Reason for the correction").FillAsync("The meter was miscalibrated");
        await page.PressButtonAsync("Preview");
        await page.ShowsAsync("Preview: nothing is recorded yet.");
        await page.PressButtonAsync("Record");
        await page.ShowsAsync("Recorded as commit");
        await page.ShowsAsync($"{ReserveStories.OneFailure} RRS: disqualification of 2024-04-28 withdrawn");

        await page.FollowAsync($"Open {ReserveStories.OneFailure}");
        await page.Section("RRS").ShowsAsync("Valid through");
        await page.FollowAsync("Facts");
        await page.ShowsAsync("Reason: The meter was miscalibrated");
        await page.ShowsAsync($"by {officer.Name}");
        await page.GotoAsync(cited!);
        await page.Section("RRS").ShowsAsync("disqualified");
    }

    [Fact]
    public async Task An_officer_uploads_a_month_and_issues_its_report()
    {
        var page = await demo.SignInAsync(await demo.Site.AddUserAsync(Role.Officer));
        var hours = Month("2024-04").ToDateInterval()
            .SelectMany(_ => Enumerable.Range(1, 24), (day, hour) => $"NEW_GT1,{day.Iso()},{hour},{(hour == 7 ? 8 : 1)}").ToList();
        await page.RouteAsync("**/upload", async route =>
        {
            // The files are held back on their way until the page has said that it is sending them.
            await (route.Request.Method == "POST" ? page.Locator("#transfer").ShowsAsync("Sending") : Task.CompletedTask);
            await route.ContinueAsync();
        });
        await UploadAsync(hours.Append("NEW_GT1,2024-04-31,1,0"));
        await page.ShowsAsync("Refused for 1 fault.");
        await page.ShowsAsync("april.csv, line 722");

        await UploadAsync(hours);
        await page.ShowsAsync("Preview: nothing is recorded yet.");
        await page.ShowsAsync("690 of 720 hours were acceptable");
        await page.PressButtonAsync("Record");
        await page.ShowsAsync("Recorded as commit");

        await page.FollowAsync("Go to the reports");
        await page.FollowAsync("April 2024");
        await page.PressButtonAsync("Issue revision 1");
        await page.ShowsAsync("Revision 1 is issued");
        var download = await page.RunAndWaitForDownloadAsync(() => page.Locator("table").First.FollowAsync("CSV"));
        Assert.Equal("report-2024-04-r1.csv", download.SuggestedFilename);
        Assert.Contains("690 of 720 hours", await File.ReadAllTextAsync(await download.PathAsync(), Cancellation));

        async Task UploadAsync(IEnumerable<string> rows)
        {
            await page.FollowAsync("Upload");
            await page.GetByLabel("Files").SetInputFilesAsync(
            [
                Sent("unit.csv", Given.Resources("NEW_GT1,QNEW,generation,2024-01-01")),
                Sent("test.csv", Events("NEW_GT1,2024-02-01,test-passed,regulation")),
                Sent("april.csv", Hours(rows)),
            ]);
            await page.PressButtonAsync("Preview");
        }

        static FilePayload Sent(string name, string csv) => new() { Name = name, MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(csv) };
    }

    [Fact]
    public async Task A_qse_checks_and_earns_its_exemption()
    {
        var qse = (await demo.Site.Get<FleetCache>().NowAsync(Cancellation)).Find(TermStories.Eligible)!.Services[0].Qse;
        var page = await demo.SignInAsync(await demo.Site.AddUserAsync(Role.Qse, qse));
        await page.FollowAsync("Exemptions");
        await page.FollowAsync(TermStories.Eligible);
        await page.Section("RRS").ShowsAsync("Yes: a request today would earn it.");
        await Assertions.Expect(page.Section("RRS").Locator("tbody tr")).ToHaveCountAsync(6);

        await page.GetByRole(AriaRole.Button, new() { Name = "Request the exemption for RRS" }).PressAsync("Enter");
        await page.Section("RRS").ShowsAsync("The request made today earned the exemption.");
        await page.FollowAsync(TermStories.Eligible);
        await page.Section("RRS").ShowsAsync("Valid through 2029-05-09");
    }

    [Fact]
    public async Task Every_page_fits_a_phone_labels_its_fields_and_loads_nothing_from_outside()
    {
        var page = await demo.SignInAsync(await demo.Site.AddUserAsync(Role.Officer));
        await page.SetViewportSizeAsync(375, 700);
        var resource = (await demo.Site.Get<FleetCache>().NowAsync(Cancellation)).Find(RegulationStories.ThreeFailedMonths)!;
        (string, string)[] values =
            [("resource", resource.Resource.Name), ("id", resource.OpenIncidents.Last().Id), ("month", "2024-04"), ("day", "2024-04-10")];
        foreach (var route in Route.AllOf(demo.Site).Where(route => route is { Method: "POST", IsApi: false, Pattern: not "/upload/{id}" }))
        {
            var response = await page.GotoAsync(route.Address(values) + "?key=hour/2024-04-10/15");
            Assert.True(response!.Ok, $"{route.Pattern}: {response.Status}");
            Assert.Empty(await page.EvaluateAsync<string[]>(
                """
                [
                  document.documentElement.scrollWidth > innerWidth && 'is too wide',
                  document.querySelectorAll('h1').length != 1 && 'needs one heading',
                  ...[...document.querySelectorAll('input:not([type=hidden]), select, textarea')].map(field => !field.labels.length && field.name),
                ].filter(Boolean).map(fault => location.pathname + ' ' + fault)
                """));
        }

        Assert.Empty(demo.Complaints);
    }

    [GeneratedRegex(@"(\S+\.csv), line (\d+)")]
    private static partial Regex SourceLine();
}
