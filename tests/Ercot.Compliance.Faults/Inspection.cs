using System.Net.Http.Json;
using System.Text.Json;

namespace Ercot.Compliance.Faults;

/// <summary>Checks the promises. It counts in the event table and the mailbox themselves, and does not take the program's word.</summary>
internal sealed class Inspection(Site site)
{
    private const string EventsByBatch = """
        select name, count(*)::int, count(distinct data -> 'stamp' -> 'commit')::int
        from ercot.mt_events, substring(coalesce(data -> 'source' ->> 'file', data ->> 'file') from 'batch-\d+') name
        where name is not null group by name
        """;

    private const string NoticesRaised =
        "select data -> 'notice' ->> 'id', data -> 'notice' ->> 'body' from ercot.mt_events where type = 'notice_raised'";

    private const string Undelivered = """
        select count(*) filter (where type = 'notice_raised') - count(*) filter (where type = 'notice_attempted' and data ->> 'state' = 'delivered')
        from ercot.mt_events where type like 'notice%'
        """;

    private const string Waiting = """
        select concat('notice ', tracked #- '{notice,body}' #- '{notice,entry}')
        from ercot.mt_doc_notice_book, jsonb_array_elements(data -> 'notices') tracked where tracked ->> 'state' <> 'delivered'
        union all select concat('outgoing ', to_jsonb(message) - 'body') from ercot_outbox.wolverine_outgoing_envelopes message
        union all select concat('queued ', to_jsonb(message) - 'body') from ercot_outbox.wolverine_queue_notices message
        union all select concat('scheduled ', to_jsonb(message) - 'body') from ercot_outbox.wolverine_queue_notices_scheduled message
        union all select concat('incoming ', to_jsonb(message) - 'body') from ercot_outbox.wolverine_incoming_envelopes message
            where status <> 'Handled'
        union all select concat('dead letter ', to_jsonb(message) - 'body') from ercot_outbox.wolverine_dead_letters message
        union all select concat('agent ', to_jsonb(assignment)) from ercot_outbox.wolverine_node_assignments assignment
        """;

    /// <summary>No batch is there by half or twice, and each acknowledged one is there.</summary>
    /// <returns>Those that are there.</returns>
    public async Task<HashSet<Batch>> RecordedAsync(IEnumerable<Batch> batches)
    {
        var found = (await site.Postgres.RowsAsync(EventsByBatch, row => (row.GetString(0), (Events: row.GetInt32(1), Commits: row.GetInt32(2)))))
            .ToDictionary();
        foreach (var batch in batches)
        {
            var there = found.TryGetValue(batch.Name, out var counts);
            Promise.Keep(there || !batch.Acknowledged, $"{batch.Name} was acknowledged, and is not in the ledger.");
            Promise.Keep(!there || counts == (Batch.Events, 1), $"{batch.Name} has {counts.Events} events from {counts.Commits} commits.");
        }

        return [.. batches.Where(batch => found.ContainsKey(batch.Name))];
    }

    /// <summary>Each line is in exactly one notice, and every notice has arrived and is recorded as delivered once.</summary>
    public async Task NoticesAsync(IEnumerable<string> lines)
    {
        await DeliveredAsync();
        var raised = await site.Postgres.RowsAsync(NoticesRaised, row => (Id: row.GetString(0), Body: row.GetString(1)));
        foreach (var line in lines)
        {
            var count = raised.Count(notice => notice.Body.Contains(line, StringComparison.Ordinal));
            Promise.Keep(count == 1, $"{count} notices say \"{line}\".");
        }

        await Promise.UntilAsync(
            () => Task.FromResult(Arrived().IsSupersetOf(raised.Select(notice => notice.Id))), "every notice is in the mailbox");
        var arrived = Arrived();
        arrived.ExceptWith(await site.Postgres.RowsAsync(NoticesRaised, row => row.GetString(0)));
        Promise.Keep(arrived.Count == 0, $"Notices arrived that the ledger does not hold: {string.Join(", ", arrived)}.");
    }

    public async Task VerifyAsync(Node node)
    {
        using var answer = await site.Http.PostAsync(new Uri(node.Address, "/api/v1/verify"), null);
        var result = await answer.Content.ReadFromJsonAsync<JsonElement>();
        Promise.Keep(result.TryGetProperty("passed", out var passed) && passed.GetBoolean(), $"verify failed: {result}");
    }

    /// <summary>The living node on which Wolverine runs the schedule, once there is one.</summary>
    public async Task<Node> SchedulerAsync()
    {
        Node? found = null;
        await Promise.UntilAsync(
            async () =>
            {
                var ids = await site.Postgres.RowsAsync(
                    "select node_id from ercot_outbox.wolverine_node_assignments where id like 'duties:%'", row => row.GetGuid(0));
                return (found = site.Nodes.FirstOrDefault(node => !node.IsKilled && ids.Contains(node.Id))) is not null;
            },
            "a living node runs the schedule");
        return found!;
    }

    private HashSet<string> Arrived() => [.. site.Mail.Received.Select(message => message.MessageId!.Split('@')[0])];

    /// <summary>The database goes with the series, so a failure says where each notice and message stood.</summary>
    private async Task DeliveredAsync()
    {
        try
        {
            await Promise.UntilAsync(
                async () => await site.Postgres.RowsAsync(Undelivered, row => row.GetInt64(0)) is [0], "every notice is delivered");
        }
        catch (BrokenPromiseException broken)
        {
            throw new BrokenPromiseException(string.Join('\n', [broken.Message, .. await site.Postgres.RowsAsync(Waiting, row => row.GetString(0))]));
        }
    }
}
