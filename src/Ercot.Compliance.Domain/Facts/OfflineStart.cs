using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Facts;

/// <summary>A generator's status and its output, as whole percent of the LSL of that moment. Null is unknown.</summary>
internal sealed record StartMoment(Instant At, string? Status, int? PercentOfLsl);

/// <summary>How an Off-Line generator came up after a Non-Spin instruction.</summary>
/// <param name="OnlineAt">When its status became ON.</param>
/// <param name="OutputReachedAt">As a user gives it: when output reached the required share of LSL.</param>
/// <param name="ObservedUntil">What has no time had not happened by then.</param>
internal sealed record OfflineStart(Instant? OnlineAt, Instant? OutputReachedAt, Instant? ObservedUntil)
{
    /// <summary>
    /// From telemetry, so that any rulebook's share can be judged: each new high of output, as whole percent of LSL and milliseconds
    /// after the instruction, such as <c>0:0 45:600000 90:1260000</c>. Null when the telemetry had no LSL.
    /// </summary>
    public string? Climb { get; init; }

    /// <summary>As a user gives it: when it lost the status or the output that it had reached.</summary>
    public Instant? DroppedAt { get; init; }

    /// <summary>From telemetry, until the recall. Null when neither status nor output ever fell back, so that the climb says it all.</summary>
    public Series<StartMoment>? Course { get; init; }

    /// <summary>The telemetry had no status, so nothing is known of it.</summary>
    public bool StatusUnknown { get; init; }

    public Instant? Reached(decimal percentOfLsl, Instant instructedAt) => OutputReachedAt ?? Climb?.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(step => step.Split(':'))
        .Where(step => int.Parse(step[0]) >= percentOfLsl)
        .Select(step => (Instant?)(instructedAt + Duration.FromMilliseconds(long.Parse(step[1]))))
        .FirstOrDefault();

    public override string ToString() =>
        $"(ON at {OnlineAt?.Iso() ?? "no time"}, "
        + (Climb is null ? $"output reached at {OutputReachedAt?.Iso() ?? "no time"}" : "output as telemetered")
        + (DroppedAt is { } dropped ? $", dropped at {dropped.Iso()}" : "")
        + (ObservedUntil is { } until ? $", observed until {until.Iso()})" : ")");
}
