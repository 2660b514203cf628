using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

internal sealed class CapacityTestsTable() : FactTable<CapacityTest>(
    "capacity-tests", Resource, Instructed, Until, Hsl, Lsl, Retest, Cancelled, Offline, WatchOrEea, Released, Ontest, RepeatedHour)
{
    /// <summary>A test takes its hours out of Regulation, so a mistyped end must not take weeks.</summary>
    public const int LongestHours = 48;

    private static readonly Column Instructed = At with { Description = "The time of the verbal dispatch instruction." };
    private static readonly Column Until = new("until", "When ERCOT ended the test.") { Required = true };
    private static readonly Column Hsl = Column.Number("hsl_mw", "The HSL that the test aims at.") with { Required = true };
    private static readonly Column Lsl = Column.Number("lsl_mw", "The LSL, which nodal-2026 needs.");
    private static readonly Column Retest = Column.Flag("retest", "The QSE asked for it.");
    private static readonly Column Cancelled = Column.Flag("cancelled", "ERCOT cancelled it.");
    private static readonly Column Offline = Column.Flag("offline", "The unit was off-line at the instruction.");
    private static readonly Column WatchOrEea = Column.Flag("watch_or_eea", "It was called during a Watch or an Energy Emergency Alert.");
    private static readonly Column Released = Column.Flag("services_released", "The QSE released the unit's Ancillary Services.");
    private static readonly Column Ontest = Column.Flag("ontest", "The unit showed the status ONTEST.");

    public override RowGuide Guide => new(
        "capacity-test", "An unannounced capacity test. Its output is imported from a file.",
        "resource=UNIT_7 at=2024-07-16T14:00 until=2024-07-16T16:00 hsl_mw=400");

    protected override CapacityTest Read(Row row, RowTimes times)
    {
        var (at, until, hsl, lsl) = (times.Time(Instructed), times.Time(Until, flagged: false), row.NotNegative(Hsl), row.NotNegative(Lsl));
        if (until <= at || until - at > Duration.FromHours(LongestHours))
        {
            row.Refuse(Until, $"Expected a time after at, and within {LongestHours} hours of it.");
        }

        if (hsl == 0 || hsl < lsl)
        {
            row.Refuse(Hsl, "Expected more than 0, and at least lsl_mw.");
        }

        return new CapacityTest(at ?? default, until ?? default, hsl ?? default)
        {
            LslMw = lsl,
            Retest = row.Flag(Retest) == true,
            Cancelled = row.Flag(Cancelled) == true,
            Offline = row.Flag(Offline) == true,
            WatchOrEea = row.Flag(WatchOrEea) == true,
            ServicesReleased = row.Flag(Released),
            Ontest = row.Flag(Ontest),
        };
    }

    protected override Cell[] Identity(CapacityTest fact) => [new(Instructed, fact.At)];

    protected override Cell[] Values(CapacityTest fact) =>
    [
        new(Until, fact.Until), new(Hsl, fact.HslMw), new(Lsl, fact.LslMw), new(Retest, fact.Retest),
        new(Cancelled, fact.Cancelled), new(Offline, fact.Offline), new(WatchOrEea, fact.WatchOrEea),
        new(Released, fact.ServicesReleased), new(Ontest, fact.Ontest),
    ];
}
