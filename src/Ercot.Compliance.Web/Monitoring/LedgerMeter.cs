using System.Diagnostics.Metrics;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Web.Monitoring;

/// <summary>Our own metrics. They are the ledger's, so every node gives the same; with no database there is no figure, and never a zero.</summary>
internal sealed class LedgerMeter : IDisposable
{
    public const string Name = "Ercot.Compliance";

    private readonly Meter meter = new(Name);

    public LedgerMeter(NoticeBacklog notices)
    {
        Gauge("ercot.ledger.position", "{commit}", "The last commit.", backlog => backlog.Position);
        Gauge("ercot.notices.waiting", "{notice}", "Notices still to be delivered.", backlog => backlog.Waiting);
        Gauge("ercot.notices.retrying", "{notice}", "Waiting notices whose last attempt failed.", backlog => backlog.Retrying);
        Gauge("ercot.notices.failed", "{notice}", "Notices that were given up.", backlog => backlog.Failed);
        Gauge("ercot.notices.oldest_age", "s", "How long the oldest waiting notice has waited.", backlog =>
            backlog.OldestWaiting is { } raised ? (long)(SystemClock.Instance.GetCurrentInstant() - raised).TotalSeconds : 0);

        // The exporter observes on a thread of its own, which can wait.
        void Gauge(string name, string unit, string description, Func<Backlog, long> read) => meter.CreateObservableGauge<long>(
            name, () => notices.LookAsync().GetAwaiter().GetResult() is { } backlog ? [new(read(backlog))] : [], unit, description);
    }

    public void Dispose() => meter.Dispose();
}
