using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Web.Audit;

public static class AuditEndpoints
{
    [WolverineGet("/api/v1/checkpoint"), ReadBy(Role.Officer, Role.Auditor)]
    [Answers<Checkpoint>("The ledger's hashes, to keep elsewhere and verify against later.")]
    public static Task<IResult> TakeCheckpoint(HttpContext http) =>
        http.AnswerAsync(async visit => await Checkpoint.TakeAsync(await visit.ViewAsync(), visit.Cancellation));

    [WolverinePost("/api/v1/verify"), PostedBy(Role.Officer, Role.Auditor), Hosting.TakesFiles]
    [Answers<Verification>(
        "Checks every event and projection, against a checkpoint if the body is one. It records nothing.", "since", Body = typeof(Checkpoint))]
    public static Task<IResult> Verify(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var checkpoint = await visit.BodyTextAsync() is { Length: > 0 } json ? Checkpoint.Parse(json, "The body") : null;
        var since = !visit.Address.Flag("since") ? null
            : checkpoint?.End() ?? throw new BadHttpRequestException("since=true needs a checkpoint as the body.");
        using var turn = await visit.Get<Turnstile>().EnterAsync(visit.Cancellation);
        return await (since is null
            ? Verification.RunAsync(visit.Get<Database>(), checkpoint, visit.Cancellation)
            : Verification.SinceAsync(visit.Get<Database>(), since, visit.Cancellation));
    });

    [WolverinePost("/api/v1/rebuild")]
    [Answers<Rebuilt>("Mends the projections by replaying the events.")]
    public static Task<IResult> Rebuild(HttpContext http) => http.AnswerAsync(visit => visit.RunAsync(new RebuildProjections()));
}
