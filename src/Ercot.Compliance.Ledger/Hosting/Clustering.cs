using Ercot.Compliance.Ledger.Notices;
using Wolverine;
using Wolverine.Postgresql;
using Wolverine.Postgresql.Transport;

namespace Ercot.Compliance.Ledger.Hosting;

/// <summary>How a process takes part in Wolverine's cluster, which meets in the ledger's database.</summary>
internal static class Clustering
{
    public const string Schema = "ercot_outbox";

    public const string NoticeQueue = "notices";

    /// <summary>Every process posts notices. A command that does no more is no node, so it starts fast and its death leaves no gap.</summary>
    public static void PostToCluster(this WolverineOptions wolverine)
    {
        wolverine.Durability.Mode = DurabilityMode.ServerlessWithOutbox;
        wolverine.Durability.DurabilityMetricsEnabled = false;

        // A process that loses its connection just after a commit lives on, and owns messages that it does not know of.
        wolverine.Durability.OutboxStaleTime = TimeSpan.FromSeconds(10);
        wolverine.Durability.InboxStaleTime = TimeSpan.FromSeconds(30);
        wolverine.PublishMessage<DeliverNotice>().ToPostgresqlQueue(NoticeQueue).UseDurableOutbox();
        wolverine.Transports.GetOrCreate<PostgresqlTransport>().EnableDeterministicQueueOrdering = true;
    }

    /// <summary>A node also sends notices, and takes over from one that has died.</summary>
    public static void JoinCluster(this WolverineOptions wolverine)
    {
        var durability = wolverine.Durability;
        durability.Mode = DurabilityMode.Balanced;

        // Quicker than Wolverine's own, since a node that is wrongly given up costs no more than a notice sent twice.
        durability.FirstHealthCheckExecution = TimeSpan.Zero;
        durability.HealthCheckPollingTime = TimeSpan.FromSeconds(2);
        durability.CheckAssignmentPeriod = TimeSpan.FromSeconds(2);
        durability.StaleNodeTimeout = TimeSpan.FromSeconds(10);
        durability.ScheduledJobFirstExecution = TimeSpan.FromMilliseconds(100);
        durability.ScheduledJobPollingTime = TimeSpan.FromSeconds(1);
        durability.TransientFailureRestartMaxBackoff = TimeSpan.FromSeconds(10);
        wolverine.ListenToPostgresqlQueue(NoticeQueue).PollingInterval(TimeSpan.FromMilliseconds(500)).Sequential();
    }
}
