using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Streams;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>A Resource's telemetry of one Operating Day, folded from its stream.</summary>
internal sealed class SampleLog
{
    public SampleLog(List<LedgerEvent> events, Dictionary<string, SampleBlock> blocks)
    {
        Standing = new(events.Sum(@event => @event switch { SamplesRecorded named => named.Count, TelemetryRecorded old => old.Count, _ => 0 }));
        foreach (var @event in events)
        {
            switch (@event)
            {
                case SamplesRecorded named:
                    Record(blocks.GetValueOrDefault(named.Sha256)?.Rows(named.File)
                        ?? throw new RefusedException(
                            $"The samples that {named.File} brought in commit {named.Stamp.Commit} are damaged. Run verify."));
                    break;
                case TelemetryRecorded old:
                    Record([.. old.Rows().OrderBy(row => row.Sample.UnixMilliseconds)]);
                    break;
                case TelemetryVoided voided:
                    var hour = OperatingHour.Containing(voided.HourStart);
                    Standing.FindAll(row => row.Hour == hour).ForEach(row => Withdrawn[row.Sample.UnixMilliseconds] = row);
                    Standing.RemoveAll(row => row.Hour == hour);
                    break;
            }
        }
    }

    /// <summary>In order.</summary>
    public List<MeteredSample> Standing { get; }

    /// <summary>By Unix milliseconds, those that were withdrawn and not recorded again, but for hours that have since been mended.</summary>
    public Dictionary<long, MeteredSample> Withdrawn { get; } = [];

    /// <summary>The samples that stand at a ledger position, in order.</summary>
    public static async Task<List<MeteredSample>> LoadAsync(
        IQuerySession session, string resource, LocalDate day, long position, CancellationToken cancellation) =>
        (await OpenAsync(session, resource, day, position, cancellation)).Standing;

    public static async Task<SampleLog> OpenAsync(
        IQuerySession session, string resource, LocalDate day, long position, CancellationToken cancellation)
    {
        var events = await session.EventsInAsync([StreamKeys.Telemetry(resource, day)], cancellation)
            .Select(row => row.Event).Where(@event => @event.Stamp.Commit <= position).ToListAsync(cancellation);
        return new(events, await BlocksAsync(session.Connection, events, cancellation));
    }

    public static async Task<Dictionary<string, SampleBlock>> BlocksAsync(
        NpgsqlConnection connection, List<LedgerEvent> events, CancellationToken cancellation) =>
        events.OfType<SamplesRecorded>().Select(named => named.Sha256).ToArray() is [_, ..] hashes
            ? await BlockTable.ReadAsync(connection, hashes, cancellation)
            : [];

    /// <summary>The blocks that nothing later has touched.</summary>
    public static List<SamplesRecorded> StandingWhole(List<LedgerEvent> events) =>
        [.. events.Skip(events.FindLastIndex(@event => @event is not SamplesRecorded { Supersedes: false })).OfType<SamplesRecorded>()];

    private void Record(MeteredSample[] rows)
    {
        // Nearly always the rows follow all that stand, and nothing is set aside.
        var kept = Standing.FindLastIndex(row => row.Sample.UnixMilliseconds < rows[0].Sample.UnixMilliseconds) + 1;
        var (later, next) = (Standing[kept..], 0);
        Standing.RemoveRange(kept, later.Count);
        foreach (var earlier in later)
        {
            var from = next;
            while (next < rows.Length && rows[next].Sample.UnixMilliseconds <= earlier.Sample.UnixMilliseconds)
            {
                next++;
            }

            Standing.AddRange(rows.AsSpan(from..next));
            if (next == from || rows[next - 1].Sample.UnixMilliseconds != earlier.Sample.UnixMilliseconds)
            {
                Standing.Add(earlier);
            }
        }

        Standing.AddRange(rows.AsSpan(next));
        CollectionsMarshal.SetCount(Standing, SampleOrder.WithoutOutrun(CollectionsMarshal.AsSpan(Standing)).Length);
        foreach (var row in Withdrawn.Count == 0 ? [] : rows)
        {
            if (Withdrawn.Remove(row.Sample.UnixMilliseconds, out var old) && row.Completing(old) is null)
            {
                Withdrawn.Where(pair => pair.Value.Hour == row.Hour).ToList().ForEach(pair => Withdrawn.Remove(pair.Key));
            }
        }
    }
}
