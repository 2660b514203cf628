using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Intake;

/// <summary>How far a step of long work has come, for a person who waits.</summary>
/// <param name="Done">Bytes of a file, or else rows.</param>
/// <param name="Total">Of the same; null where it is unknown.</param>
internal readonly record struct Headway(string Step, long Rows = 0, long Done = 0, long? Total = null)
{
    public long? Percent => Total > 0 ? Done * 100 / Total : null;

    public static Headway Reading(string file, long rows, long bytes, long? size) => new($"Reading {file}", rows, bytes, size);

    /// <summary>A rate from the first moments would mislead, so it waits for half a second.</summary>
    public string InWords(Duration elapsed)
    {
        var seconds = elapsed.TotalSeconds < 0.5 ? default(double?) : elapsed.TotalSeconds;
        var left = Done > 0 && Total > Done ? Math.Ceiling(seconds * (Total - Done) / Done ?? 0) : 0;
        string?[] figures =
        [
            Percent is { } percent ? $"{percent}%" : Rows == 0 && Done > 0 ? $"{Done >> 20:N0} MB" : null,
            Rows > 0 ? Say.Count(Rows, "row") : null,
            Rows > 0 && seconds is not null ? $"{Rows / seconds:N0}/s" : null,
            left == 0 ? null : left < 120 ? $"{left} s left" : $"{left / 60:N0} min left",
        ];
        return string.Join(", ", figures.OfType<string>()) is not "" and var said ? $"{Step}: {said}" : Step;
    }
}

/// <summary>Times each step from its first report.</summary>
internal sealed class StepTimer(IClock clock)
{
    private (Headway Last, Instant Start) step;

    public string InWords(Headway headway)
    {
        var now = clock.GetCurrentInstant();
        step = (headway, headway.Step == step.Last.Step && headway.Done >= step.Last.Done ? step.Start : now);
        return headway.InWords(now - step.Start);
    }
}
