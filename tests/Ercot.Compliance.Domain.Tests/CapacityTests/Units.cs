using Ercot.Compliance.Domain.CapacityTests;

namespace Ercot.Compliance.Domain.Tests.CapacityTests;

/// <summary>A 400 MW unit that ramps at 2 MW a minute from 100 to 200 MW and at 5 above, and the tests that it takes.</summary>
internal static class Units
{
    public const string Called = "2026-07-14 14:00";

    public static Rulebook Current => BuiltInRulebooks.Find("nodal-2026")!;

    public static History Unit(Fuel fuel = Fuel.Other, string name = "UNIT_1", string qse = "QALPHA", string? jointUnit = null) =>
        new History(Service.Regulation, name: name, qse: qse)
            .With(new Profile(At("2026-03-01")) { CapacityMw = 400, Fuel = fuel, JointUnit = jointUnit })
            .With(new RampRate(At("2024-01-01"), 100, 2)).With(new RampRate(At("2024-01-01"), 200, 5));

    public static CapacityTest Test(string at = Called) => new(At(at), At(at) + Duration.FromHours(4), 400) { LslMw = 100 };

    /// <summary>A sample each minute for four hours; none in a minute for which the output is null.</summary>
    public static History Takes(this History unit, Func<int, decimal?> mw, CapacityTest? test = null)
    {
        var minutes = Enumerable.Range(0, 241).Where(minute => mw(minute) is not null);
        test ??= Test();
        return unit.With(test).With(new TestOutput(test.At, 1, [.. minutes.Select(minute => new OutputSample(minute * 60, mw(minute)!.Value))]));
    }

    /// <summary>Level until it is suddenly at the top.</summary>
    public static Func<int, decimal?> Jump(int atMinute, decimal from = 160, decimal to = 400) => minute => minute < atMinute ? from : to;

    public static List<JudgedTest> Results(this History unit, params History[] others) =>
        JudgedTests.Of([unit.Resource], new(null, null), [unit.Resource, .. others.Select(other => other.Resource)]);

    public static JudgedTest Judged(this History unit, params History[] others) => Assert.Single(unit.Results(others));

    /// <summary>The due day and the state of each duty of those kinds.</summary>
    public static string[] Duties(this History history, string day, params DeadlineKind[] kinds) =>
        [.. Duty.Of(history.Resource, Day(day)).Where(duty => kinds.Contains(duty.Kind)).Select(duty => $"{duty.DueOn.Iso()} {duty.State.Name()}")];
}
