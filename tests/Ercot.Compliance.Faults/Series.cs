using System.Diagnostics;

namespace Ercot.Compliance.Faults;

internal enum Fault
{
    KillImporter,
    KillNode,
    KillPostgres,
    DropConnections,
    DropBeforeCommit,
    DropAfterCommit,
    FullDisk,
    DeadMailServer,
    TwoContainers,
    Crowd,
    KilledUpgrade,
    KilledStaging,
}

/// <param name="Lost">Imports that failed and left nothing.</param>
/// <param name="Unacknowledged">Imports that failed, as far as their sender could tell, and were recorded whole.</param>
/// <param name="Wait">From the end of the imports until every notice had arrived.</param>
internal sealed record Round(Fault Fault, int Imports, int Lost, int Unacknowledged, TimeSpan Wait)
{
    public override string ToString() => $"{Fault.Name()}: {Imports} imports, {Lost} cut off and not recorded, {Unacknowledged} cut off but recorded";
}

/// <summary>Deals faults from a shuffled pack. The seed fixes their order and their delays; the moment that each hits is the machine's.</summary>
internal sealed class Series(Site site, Importers importers, int seed)
{
    private readonly Random random = new(seed);
    private readonly Queue<Fault> pack = [];
    private readonly Inspection inspection = new(site);
    private int reminders;

    public async Task<Round> NextAsync()
    {
        var (fault, earlier) = (Deal(), importers.Batches.Count);
        if (LoneFault.All.TryGetValue(fault, out var lone))
        {
            return await lone.RunAsync(site, random);
        }

        var scheduler = await inspection.SchedulerAsync();
        using var stop = new CancellationTokenSource();
        var importing = importers.RunAsync(stop.Token);
        try
        {
            await PauseAsync(100, fault == Fault.KillImporter ? 3000 : 2000);
            await BreakAsync(fault);
            await PauseAsync(0, 500);
        }
        finally
        {
            await stop.CancelAsync();
            await importing.WithinPatienceAsync("the importers have finished");
        }

        // A killed node stays down through the checks, so that the other has to finish its work.
        var watch = Stopwatch.StartNew();
        var living = site.Nodes.Where(node => !node.IsKilled).ToList();
        await Task.WhenAll(living.Select(node => node.ReadyAsync()));
        var batches = importers.Batches.Skip(earlier).ToList();
        var recorded = await inspection.RecordedAsync(importers.Batches);
        var failed = batches.FindAll(batch => !batch.Acknowledged);
        await RepeatAsync(failed, living);
        await inspection.NoticesAsync(batches.Select(batch => batch.NoticeLine));
        var round = new Round(fault, batches.Count, failed.Count(batch => !recorded.Contains(batch)), failed.Count(recorded.Contains), watch.Elapsed);

        if (scheduler.IsKilled)
        {
            await ExpectReminderAsync();
        }

        await inspection.VerifyAsync(living[0]);
        foreach (var node in site.Nodes.Except(living))
        {
            await node.StartAsync();
        }

        return round;
    }

    private Fault Deal()
    {
        if (pack.Count == 0)
        {
            var faults = Array.FindAll(
                Enum.GetValues<Fault>(), fault => fault == Fault.FullDisk ? site.Postgres.CanFill : LoneFault.IsPossible(fault));
            random.Shuffle(faults);
            Array.ForEach(faults, pack.Enqueue);
        }

        return pack.Dequeue();
    }

    private Task PauseAsync(int leastMilliseconds, int mostMilliseconds) => Task.Delay(random.Next(leastMilliseconds, mostMilliseconds));

    private async Task BreakAsync(Fault fault)
    {
        switch (fault)
        {
            case Fault.KillImporter:
                await Promise.UntilAsync(() => Task.FromResult(importers.Command is { HasExited: false }), "an importer runs");
                importers.Command!.Kill();
                break;
            case Fault.KillNode:
                await KillNodeAsync();
                break;
            case Fault.KillPostgres:
                site.Postgres.Kill();
                await PauseAsync(200, 1500);
                await site.Postgres.UpAsync();
                break;
            case Fault.DropConnections:
                site.Relay.DropAll();
                break;
            case Fault.DropBeforeCommit or Fault.DropAfterCommit:
                var trap = fault == Fault.DropAfterCommit ? Trap.AfterCommit : Trap.BeforeCommit;
                await site.Relay.SpringAsync(trap, "differences_kw"u8.ToArray()).WithinPatienceAsync("an import is committed");
                await site.Relay.SpringAsync(trap, "notice_attempted"u8.ToArray()).WithinPatienceAsync("a delivery is committed");
                break;
            case Fault.FullDisk:
                await site.Postgres.FillDiskAsync(logToo: random.Next(2) == 0);
                await PauseAsync(1000, 2500);
                site.Postgres.FreeDisk();
                await site.Postgres.UpAsync();
                break;
            default:
                await site.Mail.DisposeAsync();
                await PauseAsync(1000, 2500);
                site.Mail.Up();
                break;
        }
    }

    /// <summary>The first time it is the node that runs the schedule, and then either. It leaves a reminder for its successor to send.</summary>
    private async Task KillNodeAsync()
    {
        var scheduler = await inspection.SchedulerAsync();
        var victim = random.Next(2) == 0 || reminders == 0 ? scheduler : site.Nodes.Single(node => node != scheduler);
        if (victim == scheduler)
        {
            var (name, testedOn) = ($"ENDING_{++reminders}_", SystemClock.Instance.Today().PlusYears(-5).PlusDays(4).Iso());
            await importers.RecordAsync(
                ("ending.csv", $"resource,qse,kind,registered_on\n{name},QALPHA,generation,2000-01-01\n"),
                ("ending-test.csv", $"resource,at,event,service\n{name},{testedOn},test-passed,rrs\n"));
        }

        victim.Dispose();
    }

    private async Task ExpectReminderAsync()
    {
        await inspection.SchedulerAsync();
        var name = $"ENDING_{reminders}_";
        await Promise.UntilAsync(() => Task.FromResult(Reminders() > 0), $"the reminder for {name} has arrived");
        Promise.Keep(Reminders() == 1, $"{name} got {Reminders()} reminders.");

        int Reminders() => site.Mail.Received
            .Where(message => message.Subject!.Contains(name, StringComparison.Ordinal)).DistinctBy(message => message.MessageId).Count();
    }

    /// <summary>Sends again what failed, as its sender would.</summary>
    private async Task RepeatAsync(List<Batch> failed, List<Node> living)
    {
        foreach (var batch in failed)
        {
            await Promise.UntilAsync(
                async () =>
                {
                    await importers.SendAsync(living[^1], batch);
                    return batch.Acknowledged;
                },
                $"{batch.Name} is acknowledged");
        }

        await inspection.RecordedAsync(importers.Batches);
    }
}
