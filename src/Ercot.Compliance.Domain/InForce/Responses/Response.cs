using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>A judged response of a load or of Fast Frequency Response.</summary>
/// <param name="Strike">It counts toward a disqualification.</param>
/// <param name="InBand">It was within its band in time, so it stands in for the yearly test.</param>
internal sealed record Response(Measurement Measured, bool Strike = false, bool InBand = false)
{
    /// <summary>When its deployment event began: at the first of the instructions that overlap. An event is at most one strike.</summary>
    public Instant EventAt { get; init; } = Measured.At;

    /// <summary>A duty ends at its recall, so a response that had yet to fall due has not failed.</summary>
    public static Response NeverDue(Deployment deployment, Grounds grounds) => new(new Measurement(
        deployment.At, Result.NotAssessed,
        $"Not assessed, and no strike: it was recalled at {deployment.RecalledAt?.Clock()}, before its response was due at minute "
        + $"{deployment.Service.Reserve().Minutes}, and no figure shows it in its band by then.",
        grounds));

    public Response Adding(string sentence, Result? result = null) =>
        this with { Measured = Measured with { Result = result ?? Measured.Result, Explanation = $"{Measured.Explanation} {sentence}" } };
}
