namespace Ercot.Compliance.Domain.Tests.Draft.Reserves;

public sealed class RecallTests
{
    private const string When = "2024-05-06 14:00";

    private static readonly Recall Rrs = new(At(When), Service.Rrs);

    [Theory]
    [InlineData(200, 189.999, true)]
    [InlineData(200, 190, false)]
    [InlineData(200, 210, false)]
    [InlineData(200, 210.001, true)]
    [InlineData(-40, -42.001, true)]
    [InlineData(-40, -42, false)]
    [InlineData(-40, -38, false)]
    [InlineData(-40, -37.999, true)]
    public void A_Resource_must_return_to_95_to_105_percent_of_its_Base_Point(decimal basePoint, decimal returned, bool fails) =>
        AssertIncident(fails, Rrs with { BasePointMw = basePoint, ReturnedMw = returned }, ResourceKind.Storage);

    [Theory]
    [InlineData(300, 250, false)]
    [InlineData(300, 250.001, true)]
    [InlineData(300, 189, true)]
    [InlineData(100, 150, false)]
    [InlineData(100, 149.999, true)]
    [InlineData(230, 211, true)]
    public void Unless_its_normal_ramp_rate_could_not_take_it_there(decimal start, decimal returned, bool fails) => AssertIncident(
        fails, Rrs with { BasePointMw = 200, StartMw = start, NormalRampMwPerMinute = 5, ReturnedMw = returned }, ResourceKind.Generation);

    [Theory]
    [InlineData(18.999, false, true)]
    [InlineData(19, false, false)]
    [InlineData(30, false, false)]
    [InlineData(0, true, false)]
    public void A_load_must_be_back_to_95_percent_of_its_obligation_unless_replaced(decimal returned, bool replaced, bool fails)
    {
        var recall = Rrs with { ObligationMw = 20, ReturnedMw = returned, Replaced = replaced };

        AssertIncident(fails, recall, ResourceKind.Load);
        AssertIncident(fails, recall with { Service = Service.Nonspin }, ResourceKind.Load);
    }

    [Fact]
    public void Only_a_load_is_excused_by_replacement() =>
        AssertIncident(true, Rrs with { BasePointMw = 200, ReturnedMw = 0, Replaced = true }, ResourceKind.ControllableLoad);

    [Fact]
    public void After_Non_Spin_only_a_load_is_judged() =>
        AssertIncident(false, Rrs with { Service = Service.Nonspin, BasePointMw = 200, ReturnedMw = 0 }, ResourceKind.Generation);

    [Theory]
    [InlineData("rrs", "generation", "8.1.2.4.2(1)(h), (i)")]
    [InlineData("rrs", "load", "8.1.2.4.2(1)(j)")]
    [InlineData("nonspin", "load", "8.1.2.4.3(3)(b)")]
    public void A_failure_is_filed_under_its_own_service_and_paragraph(string service, string kind, string rule)
    {
        var recall = Rrs with { Service = Names.Find<Service>(service)!.Value, BasePointMw = 20, ObligationMw = 20, ReturnedMw = 0 };
        var entry = Assert.Single(Evaluation.Entries(new History(recall.Service, Names.Find<ResourceKind>(kind)!.Value).With(recall).Resource));

        Assert.Equal((recall.Service, rule), (entry.Service, entry.Rule));
    }

    private static void AssertIncident(bool fails, Recall recall, ResourceKind kind) =>
        Assert.Equal(fails ? ["incident/recall"] : [], History.Qualified(recall.Service, kind).With(recall).EntriesAt(When));
}
