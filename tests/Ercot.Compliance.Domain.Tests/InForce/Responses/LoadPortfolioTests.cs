namespace Ercot.Compliance.Domain.Tests.InForce.Responses;

/// <summary>Requests and awards of 10, 20 and 30 MW give a band of 57 to 90 MW.</summary>
public sealed class LoadPortfolioTests
{
    [Theory]
    [InlineData(8, 22, 30, "", "1 0 0")]
    [InlineData(8, 19, 30, "", "1 0 0")]
    [InlineData(8, 19, 29, "LD1", "1 0 0")]
    [InlineData(15, 30, 45, "", "0 0 0")]
    [InlineData(15, 30, 46, "LD1", "0 0 0")]
    public void A_miss_is_filed_once_and_each_loads_strikes_stay(int first, int second, int third, string filedUnder, string strikes)
    {
        var loads = Deployed(Service.Rrs, row => row, first, second, third);

        Assert.Equal(filedUnder, string.Concat(loads.Where(load => load.Has("incident/load-portfolio")).Select(load => load.Resource.Name)));
        Assert.Equal(strikes, string.Join(' ', loads.Select(load => load.StatusOn("2026-03-11").Strikes[0].Count)));
    }

    [Fact]
    public void A_strike_beside_a_sum_that_passed_says_so()
    {
        var beside = Deployed(Service.Ecrs, row => row, 8, 22, 30)[0].Only("incident/load-response").Explanation;

        Assert.Contains("together responded with 60 MW at minute 10; 57 to 90 MW is required", beside);
        Assert.EndsWith("ERCOT may therefore not look further at this load.", beside);
        Assert.DoesNotContain("look further", Deployed(Service.Ecrs, row => row, 8, 19, 29)[0].Only("incident/load-response").Explanation);
    }

    // The lesser of the sums is 50 MW; the sum of each load's lesser would be 30.
    [Theory]
    [InlineData(25, false)]
    [InlineData(26, true)]
    public void The_ceiling_is_of_the_QSEs_whole_request_or_award(int third, bool missed) => Assert.Equal(
        missed,
        Deployed(Service.Rrs, row => row with { AwardMw = row.InstructedMw == 10 ? 30 : 10 }, 25, 25, third)[0].Has("incident/load-portfolio"));

    [Theory]
    [InlineData(1, "The sum passed, and was held.")]
    [InlineData(3, "whether it was held is not assessed.")]
    [InlineData(4, "it fell to 56 MW or less.")]
    public void A_hold_fails_only_if_it_must_have(int dipMw, string verdict)
    {
        var load = Deployed(Service.Rrs, row => row with { LowestLoadMw = row.LoadMw, HighestLoadMw = row.LoadMw + dipMw }, 10, 20, 30)[0];

        Assert.EndsWith(verdict, Deployments.Measure(load.Resource, load.Resource.Record.Facts.OfType<Deployment>().Single()).Explanation);
        Assert.Equal(dipMw == 4, load.Has("incident/load-portfolio"));
    }

    [Fact]
    public void An_unknown_response_is_not_taken_as_zero() => Assert.DoesNotContain(
        Deployed(Service.Rrs, row => row.InstructedMw == 30 ? row.AsInstructed() : row, 10, 20, 30), load => load.Has("incident/load-portfolio"));

    [Fact]
    public void A_load_that_was_recalled_early_is_out_of_the_sum() => Assert.DoesNotContain(
        Deployed(Service.Rrs, row => row.InstructedMw == 30 ? row with { RecalledAt = At("2026-03-10 12:03") } : row, 10, 20, 0),
        load => load.Has("incident/load-portfolio"));

    [Theory]
    [InlineData("warning/load-portfolio incident/nonspin-month", 8, 19, 29)]
    [InlineData("", 8, 22, 30)]
    [InlineData("incident/nonspin-month", 8)]
    public void In_Non_Spin_a_miss_counts_toward_the_month(string entries, params int[] responses) => Assert.Equal(
        entries,
        string.Join(' ', Deployed(Service.Nonspin, row => row, responses).SelectMany(load => load.Entries())
            .Where(entry => entry.Reason is Reason.LoadPortfolio or Reason.NonspinMonth).Select(entry => entry.Label())));

    private static History[] Deployed(Service service, Func<Deployment, Deployment> vary, params int[] responses)
    {
        History[] loads =
        [
            .. responses.Select((mw, index) => new History(service, ResourceKind.Load, $"LD{index + 1}").Under(History.InForce).Passes("2026-01-01")
                .With(vary(new(At("2026-03-10 12:00"), service) { InstructedMw = 10 * (index + 1), BaselineMw = 60, LoadMw = 60 - mw }))),
        ];
        History.Together(loads);
        return loads;
    }
}
