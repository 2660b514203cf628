using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Reports.Tests.Samples;

/// <summary>Made-up Resources, judged by the real rules.</summary>
internal static class Fleet
{
    public static YearMonth May { get; } = new(2024, 5);

    public static Rulebook Rulebook => BuiltInRulebooks.Default;

    /// <summary>100 hours a month. February had none; March (97%), April (40%) and May (96%) fail, which disqualifies.</summary>
    public static IReadOnlyList<HourScore> TroubledHours { get; } = Hours(0, 1, 0, 2, 0, 0, 1, 0, null, 3, 60, 4);

    public static Instant At(int year, int month, int day, int hour = 0) =>
        new LocalDateTime(year, month, day, hour, 0).InZoneStrictly(Central.Zone).ToInstant();

    public static Resource Sound(string name = "ALAMO_CT1", string qse = "QALAMO") => Build(
        name, qse, Hours(0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1),
        new ResourceEvent(At(2019, 9, 10), EventName.TestPassed, Service.Regulation),
        new ResourceEvent(At(2022, 3, 1), EventName.TestPassed, Service.Nonspin),
        new Deployment(At(2024, 5, 20, 17), Service.Nonspin) { Minute30 = new(80, 78.5m) });

    public static Resource Troubled(string name = "BRAZOS_UNIT7", string qse = "QBRAZOS") => Build(
        name, qse, TroubledHours,
        new ResourceEvent(At(2022, 1, 10), EventName.TestPassed, Service.Regulation),
        new ResourceEvent(At(2022, 1, 11), EventName.TestPassed, Service.Rrs),
        new Deployment(At(2024, 5, 6, 14), Service.Rrs) { Minute5 = new(100, 99), Minute10 = new(100, 94.8m) });

    public static MonthlyReport Report(params Resource[] resources) => ReportAsOf(new(2024, 6, 5), resources);

    public static MonthlyReport ReportAsOf(LocalDate day, params Resource[] resources) =>
        MonthlyReports.Build(resources, Rulebook, May, day) with { LedgerPosition = 4217 };

    public static MonthlyReport OfTwo() => Report(Sound(), Troubled());

    /// <summary>Ten Resources to a QSE, and one in twenty troubled.</summary>
    public static MonthlyReport Of(int count) => Report(
    [
        .. from i in Enumerable.Range(0, count)
           let name = $"UNIT_{i:0000}"
           let qse = $"Q{i / 10:00}"
           select i % 20 == 7 ? Troubled(name, qse) : Sound(name, qse),
    ]);

    /// <summary>The twelve months through May, each with 100 hours of which that many are unacceptable, or with none.</summary>
    private static List<HourScore> Hours(params int?[] unacceptable) =>
    [
        .. from month in unacceptable.Index()
           where month.Item is not null
           let first = OperatingHour.Containing(May.PlusMonths(month.Index - 11).FirstDay().Start()).Number
           from i in Enumerable.Range(0, 100)
           select new HourScore(new(first + (i * 7)), i < month.Item ? -5_200 : 1_250, i + 2),
    ];

    private static Resource Build(string name, string qse, IReadOnlyList<HourScore> hours, params Fact[] facts) => Resource.From(
        new ResourceRecord([new Registration(name, qse, ResourceKind.Generation, new(2019, 1, 1)), .. facts], HourMarks.None.With(hours, Rulebook)),
        Rulebook)!;
}
