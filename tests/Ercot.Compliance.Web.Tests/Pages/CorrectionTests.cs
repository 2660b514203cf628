using System.Net;
using System.Text.RegularExpressions;

namespace Ercot.Compliance.Web.Tests.Pages;

public sealed partial class CorrectionTests(Market market) : IClassFixture<Market>
{
    private const string At = "2024-05-07T10:00:00-05:00";

    [Theory]
    [InlineData("period,at,until", $"links-down,{At},2024-05-07T11:00", "until", "2024-05-07T11:45", "until 2024-05-07 11:45")]
    [InlineData("test_start,at,until,set_point_mw,actual_mw", $"{At},{At},2024-05-07T10:05,120,118", "actual_mw", "119.5", "actual 119.5 MW")]
    [InlineData("service,instructed_at,award_mw", $"rrs,{At},20", "award_mw", "25.5", "award 25.5 MW")]
    [InlineData("at,until,hsl_mw", $"{At},2024-05-07T12:00,400", "hsl_mw", "380.5", "HSL 380.5 MW")]
    public async Task A_fact_is_corrected_from_the_link_beside_it(string columns, string row, string column, string value, string shown)
    {
        var name = $"UNIT_{column}".ToUpperInvariant();
        await market.Site.ImportAsync(Given.Resources($"{name},QOTHER,generation,2024-01-01"), Csv($"resource,{columns}", $"{name},{row}"));

        await CorrectAsync(name, column, value);

        var facts = (await market.Officer.GetAsync($"/resources/{name}/facts")).Ok;
        Assert.Contains(shown, facts);
        Assert.Contains("Replaces:", facts);
        Assert.Equal(2, CorrectLink().Count(facts));
    }

    [Fact]
    public async Task A_period_for_every_Resource_is_corrected_for_them_all()
    {
        await market.Site.ImportAsync(
            Given.Resources("ONE,QOTHER,generation,2024-01-01", "TWO,QOTHER,generation,2024-01-01"),
            Telemetry("ONE,2024-05-07T09:00:00,100,101", "TWO,2024-05-07T09:00:00,100,101"),
            Csv("resource,period,at,until", $"*,eea,{At},2024-05-07T11:00"));

        await CorrectAsync("ONE", "until", "2024-05-07T11:45");

        Assert.Contains("until 2024-05-07 11:45, system wide", (await market.Officer.GetAsync("/resources/TWO/facts")).Ok);
    }

    /// <summary>Sends the newest fact's form back with one value changed, and with its time moved, which must have no effect.</summary>
    private async Task CorrectAsync(string resource, string column, string value)
    {
        var link = WebUtility.HtmlDecode(CorrectLink().Match((await market.Officer.GetAsync($"/resources/{resource}/facts")).Ok).Groups[1].Value);
        var fields = Field().Matches((await market.Officer.GetAsync(link)).Ok)
            .ToDictionary(field => field.Groups[1].Value, field => WebUtility.HtmlDecode(field.Groups[2].Value));
        var time = fields.ContainsKey("at") ? "at" : "instructed_at";
        Assert.Equal(At, fields[time]);
        (fields[time], fields[column], fields["correction"], fields["record"]) = ("2024-05-07T10:01", value, "Misread", "yes");

        var answer = await market.Officer.SubmitAsync(link, [.. fields.Select(field => (field.Key, field.Value))]);

        Assert.Contains("Recorded as commit", answer.Ok);
    }

    [GeneratedRegex("href=\"([^\"]+)\">Correct<")]
    private static partial Regex CorrectLink();

    [GeneratedRegex("<input id=\"\\w+\" name=\"(\\w+)\" value=\"([^\"]+)\"")]
    private static partial Regex Field();
}
