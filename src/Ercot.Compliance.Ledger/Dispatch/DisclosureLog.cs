using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Dispatch;

/// <summary>A day's summary was recorded or withdrawn. It supersedes any earlier one with its key.</summary>
internal abstract record DayEvent(DisclosedDay Day) : LedgerEvent;

internal sealed record DayDisclosed(DisclosedDay Day) : DayEvent(Day);

internal sealed record DayVoided(DisclosedDay Day) : DayEvent(Day);

/// <summary>The streams of disclosed days: one for each Resource and month, and no projection, so that other queries never load them.</summary>
internal static class DisclosureLog
{
    private const string ResourcePrefix = "dispatch/";
    private const string SupplyPrefix = "supply/";

    public static string StreamOf(DisclosedDay day) =>
        Stream(day.IsOfResource() ? ResourcePrefix : SupplyPrefix, day.OperatingDay.ToYearMonth(), day.Name);

    public static (string Stream, string Key) IdentityOf(DisclosedDay day) => (StreamOf(day), day.Key());

    public static IEnumerable<string> ResourceStreams(YearMonth month, IEnumerable<string> resources) =>
        resources.Select(name => Stream(ResourcePrefix, month, name));

    /// <summary>The streams that exist for these Resources, in every month.</summary>
    public static async Task<List<(YearMonth Month, string Stream)>> ResourceStreamsAsync(
        this IQuerySession session, IEnumerable<string> resources, CancellationToken cancellation) =>
        resources.Select(name => name.ToUpperInvariant()).ToArray() is { Length: > 0 } names
            ? await session.MonthlyStreamsAsync(ResourcePrefix, names, cancellation)
            : [];

    public static ValueTask<List<string>> SupplyStreamsAsync(this IQuerySession session, YearMonth month, CancellationToken cancellation) =>
        session.StreamsAsync(Stream(SupplyPrefix, month, ""), cancellation);

    /// <summary>The streams of every Resource in a month.</summary>
    public static ValueTask<List<string>> MonthStreamsAsync(this IQuerySession session, YearMonth month, CancellationToken cancellation) =>
        session.StreamsAsync(Stream(ResourcePrefix, month, ""), cancellation);

    /// <summary>The last event of each day in the streams, as of a ledger position; of all days when no span is given.</summary>
    public static async Task<Dictionary<(string Stream, string Key), DayEvent>> LatestAsync(
        this IQuerySession session, IEnumerable<string> streams, DateInterval? days, long position, CancellationToken cancellation,
        Disclosure? only = null)
    {
        Dictionary<(string, string), DayEvent> latest = [];
        days ??= new(new(1, 1, 1), LocalDate.MaxIsoValue);
        await foreach (var (stream, @event) in session.DayEventsAsync([.. streams.Distinct()], days, only?.Name() ?? "", cancellation))
        {
            if (@event is DayEvent own && own.Stamp.Commit <= position)
            {
                latest[(stream, own.Day.Key())] = own;
            }
        }

        return latest;
    }

    /// <summary>The days that stand.</summary>
    public static async Task<List<DisclosedDay>> DaysAsync(
        this IQuerySession session, IEnumerable<string> streams, long position, CancellationToken cancellation, Disclosure? only = null) =>
        [.. (await session.LatestAsync(streams, null, position, cancellation, only)).Values.OfType<DayDisclosed>().Select(@event => @event.Day)];

    public static async Task<List<DisclosedDay>> AllDaysAsync(
        this IQuerySession session, IEnumerable<string> resources, CancellationToken cancellation) =>
        await session.DaysAsync((await session.ResourceStreamsAsync(resources, cancellation)).Select(row => row.Stream), long.MaxValue, cancellation);

    private static string Stream(string prefix, YearMonth month, string name) => $"{prefix}{month.Iso()}/{name.ToUpperInvariant()}";
}
