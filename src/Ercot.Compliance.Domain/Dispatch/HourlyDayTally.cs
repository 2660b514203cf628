using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>An hour of DAM awards, of a COP or of a QSE's supply responsibility.</summary>
/// <param name="Lacks">What a COP must state and this row leaves empty.</param>
internal sealed record HourlyRow(string? Qse, ResourceKind Kind, string? Status, ProductMw Mw, string? Lacks, Source Source);

/// <summary>A day of hourly rows.</summary>
internal sealed class HourlyDayTally(Disclosure disclosure, string name, LocalDate day, Source source) : DayTally(disclosure, name, day, source)
{
    private readonly bool isCop = disclosure == Disclosure.ErcotCop;
    private readonly (Fingerprint Print, string? Lacks, Source Source)?[] hours = new (Fingerprint, string?, Source)?[MostHours];

    public Admission Add(OperatingHour hour, HourlyRow row)
    {
        var print = default(Fingerprint).With((long)hour.Number).With(row.Qse).With((long)row.Kind).With(row.Status).With(row.Mw);
        ref var seen = ref hours[(int)(hour.Start - Midnight).TotalHours];
        if (seen is { } earlier)
        {
            return earlier.Print == print ? Admission.Repeat : Admission.Conflict;
        }

        seen = (print, row.Lacks, row.Source);
        Count(hour.Start, row.Qse, row.Kind, row.Mw, print);
        return Admission.New;
    }

    public override DisclosedDay Summarise()
    {
        var log = new CheckLog(null, "");
        if (isCop)
        {
            CopChecks.CheckDay(Day, hour => hours[hour] is var (_, lacks, row) ? (lacks, row) : ("a row", FirstRow), log);
        }

        return Summarise(log, null);
    }
}
