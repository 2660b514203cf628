using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Plans;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

/// <summary>How a review gathers, orders and cites what the checks found.</summary>
public sealed class ReviewTests
{
    [Fact]
    public void A_review_gives_its_days_Resources_and_SCED_rows()
    {
        Assert.Equal(
            (Day("2024-05-01"), Day("2024-06-30"), 2, 2),
            Extent(Audit([Supply("2024-06-30"), Dam("2024-05-01", name: "UNIT_2"), Cop(), .. Days(Old(), Old(5))])));
        Assert.Equal((null, null, 0, 0), Extent(Audit()));

        static (LocalDate?, LocalDate?, int, long) Extent(DispatchReview review) =>
            (review.FirstDay, review.LastDay, review.Resources, review.ScedRows);
    }

    [Fact]
    public void Rows_are_in_order_of_QSE_and_then_of_Resource() => Assert.Equal(
        ["b", "C", "A"],
        Audit(Dam(name: "A", qse: "Q2"), Dam(name: "C", qse: "Q1"), Dam(name: "b", qse: "Q1")).Services.Select(row => row.Resource));

    [Fact]
    public void A_file_that_names_no_QSE_takes_that_of_the_days_real_time_file()
    {
        Assert.Equal("QONE", Audit(Cop(qse: "QTWO"), Dam(qse: null), Days(Old())[0]).Services.Single().Qse);
        Assert.Equal("(not named)", QseParts.InWords(Audit(Dam(qse: null), Cop("2024-05-07")).Services.Single().Qse));
        Assert.Equal("QONE", QseParts.InWords("QONE"));
    }

    [Fact]
    public void What_was_carried_or_awarded_is_summed_by_file_and_product_and_a_plan_is_neither()
    {
        var carried = Nothing with { RegUp = 2, Nonspin = 3 };
        var (first, last) = (Day(OldDay), Day("2024-05-08"));

        Assert.Equal(
            [
                new("UNIT_1", "QONE", Disclosure.ErcotSced, Product.RegUp, first, first, 2, 2),
                new("UNIT_1", "QONE", Disclosure.ErcotSced, Product.Nonspin, first, first, 2, 3),
                new Provision("UNIT_1", "QONE", Disclosure.ErcotDam, Product.Rrs, first, last, 2, 7),
            ],
            Audit([Dam("2024-05-08", 7), Dam(), Cop(rrsMw: 9), .. Days(Old() with { Carried = carried }, Old(60) with { Carried = carried })])
                .Services);
    }

    [Fact]
    public void The_checks_cite_the_text_of_the_last_days_market_design()
    {
        Assert.Equal(["6.5.7.2", "6.5.7.2", "6.5.7.4", "3.9.1"], Today(Audit(Dam(), Dam(NewDay))));
        Assert.Equal(Today(Audit(Dam(NewDay))), Today(Audit()));
        Assert.Empty(Today(Audit(Dam())));

        static string[] Today(DispatchReview review) =>
            [.. review.Checks.Where(row => row.Check < DispatchCheck.NoQualification && !row.Rule.EndsWith("(draft)")).Select(row => row.Rule)];
    }

    [Theory]
    [InlineData(4.999, "2024-05-06")]
    [InlineData(5, "2024-05-06")]
    [InlineData(5.001, "2024-05-07")]
    public void Over_several_days_a_finding_is_told_by_the_earliest_of_its_largest_cases(decimal laterMw, string day) =>
        Assert.Equal(At(day), Registered().Against(Dam(), Dam("2024-05-07", laterMw)).Findings.Single().LargestAt);

    [Fact]
    public void Merged_findings_run_from_the_first_case_of_either_to_the_last_of_either()
    {
        var run = Old() with { Published = new(null, null, 55, 50) };
        var (early, late) = (Review(run).Findings[0], Review(run with { At = Old(5).At }, run with { At = Old(10).At }).Findings[0]);

        Assert.Equal(early with { Count = 3, Last = Old(10).At }, early.Merge(late));
    }

    [Fact]
    public void Findings_are_in_order_of_check_and_then_of_product() => Assert.Equal(
        [(DispatchCheck.StatusNotRegulating, null), .. Products.All.Except([Product.Ecrs]).Select(Unqualified)],
        Registered().Against(Days(Old() with { Carried = new(1, 1, 1, 1, 1) })).Findings.Select(row => (row.Check, row.Product)));

    [Fact]
    public void A_ledgers_review_leaves_out_other_Resources_and_uses_the_registered_name() => Assert.Equal(
        ["UNIT_1"], Registered().Against(Dam(name: "unit_1"), Dam(name: "UNIT_2")).Services.Select(row => row.Resource));

    [Fact]
    public void The_limits_table_sets_ours_beside_ERCOTs_in_whole_kW() => Assert.Equal(
        new("UNIT_1", "QONE", Old().At, "ON", 4, 5, 115, 115.001m, 25, 2, 80, 3, 35, 4),
        RecomputedLimits.Of(Old() with
        {
            RampUpMwPerMinute = 6,
            RampDownMwPerMinute = 6,
            Carried = Nothing with { RegUp = 10, RegDown = 5 },
            Published = new(115.0005m, 2, 3, 4),
        }));

    private static (DispatchCheck, Product?) Unqualified(Product product) => (DispatchCheck.NoQualification, product);
}
