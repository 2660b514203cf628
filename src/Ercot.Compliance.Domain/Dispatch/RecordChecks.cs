using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>Holds ERCOT's files against a Resource's own record. Nothing here is stored, so a fact that comes late clears a finding.</summary>
internal sealed class RecordChecks(Resource resource)
{
    private ILookup<Service, Entry> States =>
        field ??= Evaluation.Entries(resource).Where(entry => entry.Kind.AsState() is not null).ToLookup(entry => entry.Service);

    /// <summary>The sentence for an officer when ERCOT names another QSE than the record does; otherwise null.</summary>
    public static string? QseToConfirm(Resource resource, DisclosedDay day) =>
        day.Qse is { } listed && resource.QseAtEndOf(day.OperatingDay) is var recorded && !listed.Equals(recorded, StringComparison.OrdinalIgnoreCase)
            ? $"ERCOT lists {resource.Name} under {listed} on {day.OperatingDay.Iso()}; the ledger has {recorded}. "
                + "If it moved, confirm that by recording a qse-changed event."
            : null;

    /// <summary>Whether an RRS deployment in its hour or the one before accounts for a Base Point above HDL: 6.5.7.3(6)(c).</summary>
    public bool Excuses(DispatchFinding finding) =>
        finding is { Check: DispatchCheck.BasePointOutside, Product: Product.Rrs }
        && resource.Record.Facts.OfType<Deployment>().Any(deployment => deployment.Service == Service.Rrs && deployment.At <= finding.First
            && OperatingHour.Containing(deployment.At).Number >= OperatingHour.Containing(finding.First).Number - 1);

    /// <summary>Whether the QSE represented it for all of a day, and it had not retired.</summary>
    public bool WasWith(string qse, LocalDate day) =>
        resource.PeriodsUnder(qse).Any(period => period.Contains(day.Start()) && period.Contains(day.End() - Duration.Epsilon))
        && !resource.Record.Events(EventName.Retired).Any(retirement => retirement.At < day.End());

    /// <param name="files">What each kind of file has for one Operating Day.</param>
    public void Run(IReadOnlyList<DisclosedDay> files, CheckLog log)
    {
        CheckQse(files, log);

        // An hour that was both awarded in the DAM and carried in SCED counts once.
        var held = from day in files
                   where day.Disclosure != Disclosure.ErcotCop && day.Holdings.Any(holding => holding.MostMw > 0)
                   from row in day.Hours()
                   where row.MostMw > 0 && resource.Rulebook.Services.Contains(row.Product.Needs())
                   select (row.Product, row.Hour, row.MostMw, Day: day);
        foreach (var (product, hour, mw, day) in held.DistinctBy(row => (row.Product, row.Hour)))
        {
            var service = product.Needs();
            log.Assess(DispatchCheck.NoQualification);
            if (!WasActive(service, hour.Span))
            {
                var verb = day.Disclosure == Disclosure.ErcotDam ? "was awarded day-ahead"
                    : day.Design == MarketDesign.CoOptimised ? "was awarded" : "carried";
                log.Flag(
                    DispatchCheck.NoQualification, product, hour.Start, mw,
                    $"In {hour} it {verb} {Say.Mw(mw)} of {product.Title()} with no active {service.Title()} qualification on record.", day.Source);
            }
        }
    }

    private void CheckQse(IReadOnlyList<DisclosedDay> files, CheckLog log)
    {
        // The real-time file comes first, and has the last word on the day of a move.
        if (files.FirstOrDefault(day => day.Qse is not null) is not { } named)
        {
            return;
        }

        log.Assess(DispatchCheck.QseDiffers);
        if (QseToConfirm(resource, named) is { } sentence)
        {
            log.Flag(DispatchCheck.QseDiffers, null, named.OperatingDay.Start(), null, sentence, named.Source);
        }
    }

    /// <summary>At any time in the hour, since a day's summary does not say when in it the service was carried.</summary>
    private bool WasActive(Service service, Interval hour) =>
        IsActive(States[service].LastOrDefault(entry => entry.At <= hour.Start))
        || States[service].Any(entry => hour.Contains(entry.At) && IsActive(entry));

    private static bool IsActive(Entry? entry) => entry?.Kind.AsState()?.IsActive() == true;
}
