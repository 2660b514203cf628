using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>A stream of facts that are no one Resource's, folded. Both lists are by key.</summary>
internal sealed record FactLog(Dictionary<string, Sourced<Fact>> Standing, Dictionary<string, Fact> Voided)
{
    public IEnumerable<Fact> Facts => Standing.Values.Select(row => row.Value);

    public static async Task<FactLog> LoadAsync(IQuerySession session, string stream, long position, CancellationToken cancellation)
    {
        var log = new FactLog([], []);
        foreach (var @event in await session.EventsAsync(stream, position, cancellation))
        {
            if (@event is FactRecorded recorded)
            {
                log.Standing[recorded.Fact.Key()] = new(recorded.Fact, recorded.Source);
                log.Voided.Remove(recorded.Fact.Key());
            }
            else if (@event is FactVoided { Key: var key } && log.Standing.Remove(key, out var withdrawn))
            {
                log.Voided[key] = withdrawn.Value;
            }
        }

        return log;
    }
}
