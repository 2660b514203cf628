using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>Tests that should not have been called, and units that did not take theirs as told: 8.1.1.2(2), (3). A flag changes no result.</summary>
internal static class TestFlags
{
    /// <summary>Those that the Resource's own facts show.</summary>
    public static IEnumerable<TestFlag> Own(Resource resource, CapacityTest test)
    {
        var (fuel, draft) = (Profile.Of(resource, test.At)?.Fuel, resource.Rulebook.Applies(Rule.CapacityRampTime));
        (bool Holds, FlagKind Kind, string Explanation)[] conditions =
        [
            (fuel is Fuel.Hydro or Fuel.Wind || (fuel is Fuel.Solar && !draft), FlagKind.ExemptFuel, $"A {fuel?.Name()} unit is not to be tested."),
            (test.Offline, FlagKind.Offline, "The unit was off-line, and need not start for a test."),
            (test.WatchOrEea, FlagKind.WatchOrEea, "It was called during a Watch or an Energy Emergency Alert."),
            (Retests.IsRetest(resource, test) && Retests.UsedUp(resource, test.At), FlagKind.TooManyRetests, "The month's retests were used up."),
            (draft && test.ServicesReleased == false, FlagKind.ServicesNotReleased, "The unit's Ancillary Services were not released."),
            (test.Ontest == false, FlagKind.NotOntest, "The unit did not show the status ONTEST."),
        ];
        return conditions.Where(condition => condition.Holds).Select(condition => new TestFlag(condition.Kind, condition.Explanation));
    }

    /// <summary>Those that only other Resources show. They name none, since a share may be another QSE's.</summary>
    public static IEnumerable<TestFlag> InMarket(Resource resource, JudgedTest test, IReadOnlyCollection<Resource> market)
    {
        var others = market.Where(other => !Same(other.Name, resource.Name)).ToList();
        var running = others.Count(other => Same(other.QseAt(test.At), test.Qse) && TestsOf(other).Any(earlier => earlier.Until > test.At
            && (earlier.At < test.At || (earlier.At == test.At && StringComparer.OrdinalIgnoreCase.Compare(other.Name, resource.Name) < 0))));
        if (running >= resource.Rulebook.On(test.At.Day(), Setting.CapacityTestsAtOnce).Value)
        {
            yield return new(FlagKind.TooManyAtOnce, $"{test.Qse} already had {Say.Count(running, "unit")} under test.");
        }

        if (Profile.Of(resource, test.At)?.JointUnit is { } unit && others.Exists(other =>
            Same(Profile.Of(other, test.At)?.JointUnit, unit) && !TestsOf(other).Any(its => its.At < test.Until && its.Until > test.At)))
        {
            yield return new(FlagKind.SharesApart, $"Not every share of the jointly owned unit {unit} was tested with it.");
        }
    }

    private static IEnumerable<CapacityTest> TestsOf(Resource resource) => resource.Record.Facts.OfType<CapacityTest>();

    private static bool Same(string? one, string other) => string.Equals(one, other, StringComparison.OrdinalIgnoreCase);
}
