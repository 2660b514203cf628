using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Qualification;

/// <summary>The one function that decides: facts and a rulebook in, entries out.</summary>
internal static class Evaluation
{
    /// <summary>
    /// Every entry that the facts lead to, oldest first, including those still to come, such as the end of a term.
    /// An entry depends on nothing later than itself, so the history as of a day is a prefix of this.
    /// </summary>
    public static List<Entry> Entries(Resource resource) =>
        [.. resource.Rulebook.Services.SelectMany(service => Run(resource, service, null).Entries).OrderBy(entry => entry.At)];

    /// <summary>The same as <see cref="Entries"/>, when only hours have changed since the earlier ones. Hours bear on no reserve.</summary>
    public static List<Entry> AfterHours(Resource resource, IReadOnlyList<Entry> earlier) =>
    [
        .. resource.Rulebook.Services
            .SelectMany(service => service.IsReserve() ? earlier.Where(entry => entry.Service == service) : Run(resource, service, null).Entries)
            .OrderBy(entry => entry.At),
    ];

    /// <summary>The standing at the end of a day.</summary>
    public static Standing AsOf(Resource resource, Service service, LocalDate day) => Run(resource, service, (day.End(), Turn.WeekCloses));

    /// <summary>The standing when a month has just closed, before anything else happens at that midnight.</summary>
    public static Standing AtClose(Resource resource, Service service, YearMonth month) =>
        Run(resource, service, (month.Span().End, Turn.TermEnds));

    private static Standing Run(Resource resource, Service service, (Instant At, Turn Turn)? stop) =>
        resource.Rulebook.Services.Contains(service) ? new Walk(resource, service).Until(stop) : new(resource, service);
}
