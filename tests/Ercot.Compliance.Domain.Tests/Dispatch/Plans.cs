using Ercot.Compliance.Domain.Dispatch;
using static Ercot.Compliance.Domain.Tests.Dispatch.Runs;

namespace Ercot.Compliance.Domain.Tests.Dispatch;

/// <summary>Made-up days of hourly files, and reviews of them.</summary>
internal static class Plans
{
    public const string OldDay = "2024-05-06";
    public const string NewDay = "2026-05-06";

    public static HourlyRow Row { get; } = new("QONE", ResourceKind.Generation, "ON", Nothing, null, default);

    /// <summary>A row for each hour, counted from 0, for which the function gives one. The file is named for the day.</summary>
    public static DisclosedDay Hourly(Disclosure disclosure, string name, string day, Func<int, HourlyRow?> rowOf)
    {
        var (days, midnight) = (new DisclosedDays(), OperatingHour.Containing(At(day)).Number);
        foreach (var hour in Enumerable.Range(0, (int)Day(day).Span().Duration.TotalHours).Where(hour => rowOf(hour) is not null))
        {
            days.Add(disclosure, name, new(midnight + hour), rowOf(hour)! with { Source = new($"{day}.csv", hour + 2) });
        }

        return Assert.Single(days.Settle().Days);
    }

    public static DisclosedDay Cop(string day = OldDay, decimal? rrsMw = 0, string name = "UNIT_1", string? qse = "QONE") =>
        Hourly(Disclosure.ErcotCop, name, day, _ => Row with { Qse = qse, Mw = Nothing with { Rrs = rrsMw } });

    /// <summary>An award of RRS in the first hour.</summary>
    public static DisclosedDay Dam(string day = OldDay, decimal rrsMw = 5, string name = "UNIT_1", string? qse = "QONE") =>
        Hourly(Disclosure.ErcotDam, name, day, hour => hour > 0 ? null : Row with { Qse = qse, Mw = Nothing with { Rrs = rrsMw } });

    /// <summary>QONE's responsibility for RRS in the first hour.</summary>
    public static DisclosedDay Supply(string day = OldDay, decimal rrsMw = 0) =>
        Hourly(Disclosure.SupplyResponsibilities, "QONE", day, hour => hour > 0 ? null : Row with { Mw = new(null, null, rrsMw, null, null) });

    public static DispatchReview Audit(params IEnumerable<DisclosedDay> days) => DispatchReview.OfFiles(days, new(BuiltInRulebooks.Default));

    /// <summary>UNIT_1 of QONE in a ledger, with no qualification.</summary>
    public static History Registered(ResourceKind kind = ResourceKind.Generation) => new(Service.Rrs, kind, qse: "QONE");

    public static DispatchReview Against(this History unit, params IEnumerable<DisclosedDay> days) =>
        DispatchReview.OfLedger(days, [unit.Resource], new(unit.Resource.Rulebook));

    public static List<DispatchFinding> Found(this DispatchReview review, DispatchCheck check) =>
        [.. review.Findings.Where(row => row.Check == check)];

    public static (int Assessed, int Flagged) Tally(this DispatchReview review, DispatchCheck check) =>
        review.Checks.Where(row => row.Check == check).Select(row => (row.Assessed, row.Flagged)).Single();
}
