using Ercot.Compliance.Domain.CapacityTests;
using static Ercot.Compliance.Domain.Tests.CapacityTests.Units;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

public sealed class FlagTests
{
    [Theory]
    [InlineData("hydro", "nodal", "exempt-fuel")]
    [InlineData("wind", "nodal", "exempt-fuel")]
    [InlineData("solar", "nodal", "")]
    [InlineData("solar", "nodal-2026", "exempt-fuel")]
    [InlineData("nuclear", "nodal-2026", "")]
    public void Some_fuels_are_not_to_be_tested(string fuel, string rulebook, string flags) =>
        Assert.Equal(flags, Flags(Unit(Names.Find<Fuel>(fuel)!.Value).Under(BuiltInRulebooks.Find(rulebook)!).With(Test())));

    [Fact]
    public void What_the_record_says_of_the_test_is_flagged_and_changes_no_result()
    {
        var unit = Unit().Takes(Jump(60), Test() with { Offline = true, WatchOrEea = true, ServicesReleased = false, Ontest = false });

        Assert.Equal(("offline watch-or-eea services-not-released not-ontest", Result.Pass), (Flags(unit), unit.Judged().Result));
    }

    [Theory]
    [InlineData("10:00", "QALPHA", "")]
    [InlineData("10:01", "QALPHA", "too-many-at-once")]
    [InlineData("14:00", "QALPHA", "too-many-at-once")]
    [InlineData("14:01", "QALPHA", "")]
    [InlineData("13:00", "QBETA", "")]
    public void A_third_test_at_once_in_one_QSE_is_flagged(string secondBegan, string qse, string flags) => Assert.Equal(flags, Flags(
        Unit(name: "UNIT_3").With(Test()),
        Unit().With(Test("2026-07-14 12:00")), Unit(name: "UNIT_2", qse: qse).With(Test($"2026-07-14 {secondBegan}"))));

    [Theory]
    [InlineData("17:59", "")]
    [InlineData("18:00", "shares-apart")]
    public void The_shares_of_a_jointly_owned_unit_must_be_tested_together(string otherBegan, string flags) => Assert.Equal(flags, Flags(
        Unit(jointUnit: "BIG").With(Test()), Unit(name: "UNIT_2", qse: "QBETA", jointUnit: "big").With(Test($"2026-07-14 {otherBegan}"))));

    [Theory]
    [InlineData("UNIT_0", "")]
    [InlineData("UNIT_3", "too-many-at-once")]
    public void Of_tests_called_at_one_instant_the_later_name_is_the_later_test(string name, string flags) => Assert.Equal(flags, Flags(
        Unit(name: name).With(Test()), Unit().With(Test()).With(Test("2026-08-01 09:00")), Unit(name: "UNIT_2").With(Test())));

    [Theory]
    [InlineData("10:00", "shares-apart")]
    [InlineData("10:01", "")]
    public void One_test_of_the_other_share_must_still_be_running(string otherBegan, string flags) => Assert.Equal(flags, Flags(
        Unit(jointUnit: "BIG").With(Test()),
        Unit(name: "UNIT_2", jointUnit: "BIG").With(Test($"2026-07-14 {otherBegan}")).With(Test("2026-08-01 09:00"))));

    [Theory]
    [InlineData("14:00", "exempt-fuel")]
    [InlineData("14:01", "")]
    public void A_profile_holds_from_its_instant(string from, string flags) =>
        Assert.Equal(flags, Flags(Unit().With(new Profile(At($"2026-07-14 {from}")) { Fuel = Fuel.Hydro }).With(Test())));

    private static string Flags(History unit, params History[] others) =>
        string.Join(' ', unit.Judged(others).Flags.Select(flag => flag.Kind.Name()));
}
