using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Intake;
using static Ercot.Compliance.Domain.Dispatch.Kilowatts;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>Validates Current Operating Plans: 3.9.1 and 3.9.2.</summary>
internal static class CopChecks
{
    public const int DaysPlanned = 7;

    /// <param name="lacking">For an hour counted from midnight: what the COP lacks, if anything, and where.</param>
    public static void CheckDay(LocalDate day, Func<int, (string? Lacks, Source Source)> lacking, CheckLog log)
    {
        var midnight = OperatingHour.Containing(day.Start()).Number;
        for (var index = 0; index < day.Span().Duration.TotalHours; index++)
        {
            var hour = new OperatingHour(midnight + index);
            log.Assess(DispatchCheck.CopIncomplete);
            if (lacking(index) is ({ } lacks, var source))
            {
                log.Flag(DispatchCheck.CopIncomplete, null, hour.Start, null, $"The COP lacks {lacks} for {hour}.", source);
            }
        }
    }

    /// <summary>Whether the day is one that the checks of a QSE's plans read.</summary>
    public static bool Reads(DisclosedDay day) => day.Disclosure is Disclosure.ErcotCop or Disclosure.SupplyResponsibilities;

    public static IEnumerable<LocalDate> Horizon(LocalDate first) => Enumerable.Range(0, DaysPlanned).Select(first.PlusDays);

    /// <summary>
    /// The days that a Resource's plans had to reach, of those for which its QSE's are at hand: a day that nobody imported is no fault.
    /// A month is checked by itself, so that its report needs no other.
    /// </summary>
    public static IEnumerable<LocalDate> Reached(IEnumerable<DisclosedDay> plans, IReadOnlySet<LocalDate> atHand) =>
        plans.SelectMany(plan => Horizon(plan.OperatingDay).Where(day => day.Month == plan.OperatingDay.Month && atHand.Contains(day)));

    /// <summary>Flags each day owed for which a Resource's COP has no row at all.</summary>
    public static void CheckDays(IReadOnlyList<DisclosedDay> plans, IEnumerable<LocalDate> owed, CheckLog log)
    {
        foreach (var day in plans.Count == 0 ? [] : owed.Except(plans.Select(plan => plan.OperatingDay)))
        {
            CheckDay(day, _ => ("a row", (plans.LastOrDefault(plan => plan.OperatingDay < day) ?? plans[0]).Source), log);
        }
    }

    /// <summary>Under co-optimisation a COP states capabilities, which an award need not equal.</summary>
    public static void CompareTelemetry(DisclosedDay sced, DisclosedDay plan, CheckLog log)
    {
        if (sced.Design != MarketDesign.Responsibilities)
        {
            return;
        }

        var planned = plan.Hours().ToDictionary(row => (row.Product, row.Hour), row => row.MostMw);
        foreach (var (product, hour, least, most) in sced.Hours())
        {
            if (!planned.TryGetValue((product, hour), out var mw))
            {
                continue;
            }

            log.Assess(DispatchCheck.CopDiffers);
            var furthest = most - mw > mw - least ? most : least;
            if (Exceeds(Math.Abs(furthest - mw)))
            {
                log.Flag(
                    DispatchCheck.CopDiffers, product, hour.Start, Math.Abs(furthest - mw),
                    $"In {hour} it had a telemetered {product.Title()} responsibility of {Said(furthest)}; its COP has {Said(mw)}.", sced.Source);
            }
        }
    }

    /// <summary>An hour that any of the QSE's plans leaves unknown has no sum, and is not assessed.</summary>
    public static void CompareSupply(DisclosedDay supply, IReadOnlyList<DisclosedDay> plans, CheckLog log)
    {
        var planned = plans.SelectMany(plan => plan.Hours()).ToLookup(row => (row.Product, row.Hour), row => row.MostMw);
        var resources = plans.DistinctBy(plan => plan.Name).Count();
        var known = supply.Hours().Where(row => resources > 0 && planned[(row.Product, row.Hour)].Count() == resources);
        foreach (var (product, hour, _, owed) in known)
        {
            log.Assess(DispatchCheck.SupplyDiffers);
            var sum = planned[(product, hour)].Sum();
            if (Exceeds(Math.Abs(sum - owed)))
            {
                log.Flag(
                    DispatchCheck.SupplyDiffers, product, hour.Start, Math.Abs(sum - owed),
                    $"In {hour} its COP adds up to {Said(sum)} of {product.Title()}; its supply responsibility is {Said(owed)}.", supply.Source);
            }
        }
    }
}
