using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Rulebooks;

namespace Ercot.Compliance.Web.Rulebooks;

/// <summary>A built-in rulebook by name, or the text of a user's.</summary>
internal record RulebookBody(string? Name = null, string? Yaml = null)
{
    public Rulebook Load() => (Name, Yaml) switch
    {
        ({ } name, null) => Address.BuiltIn(name),
        (null, { } yaml) => RulebookYaml.Parse(yaml, "yaml"),
        _ => throw new BadHttpRequestException("Expected either name, for a built-in rulebook, or yaml."),
    };
}

internal sealed record AdoptionBody(string Reason, string? Name = null, string? Yaml = null) : RulebookBody(Name, Yaml);

public static class RulebookEndpoints
{
    [WolverineGet("/api/v1/rulebook")]
    [Answers<Rulebook>("The rulebook in force, or a built-in one, with its parameters and Readings.", "known_at rulebook")]
    public static Task<IResult> Show(HttpContext http) => http.AnswerAsync(async visit => (await visit.ViewAsync()).Rulebook);

    [WolverinePost("/api/v1/rulebook")]
    [Answers<Recording>("Judges every fact, past ones too, by another rulebook.", "dry_run", Body = typeof(AdoptionBody))]
    public static Task<IResult> Adopt(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var body = await visit.BodyAsync<AdoptionBody>();
        return await visit.RunAsync(new AdoptRulebook(body.Load(), body.Reason) { DryRun = visit.Address.Flag("dry_run") });
    });

    [WolverinePost("/api/v1/rulebook/compare"), PostedBy(Role.Officer, Role.Auditor)]
    [Answers<Comparison>(
        "The services whose outcome differs under the rulebook in the body. It records nothing.", Takes.Question, Body = typeof(RulebookBody))]
    public static Task<IResult> Compare(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var other = (await visit.BodyAsync<RulebookBody>()).Load();
        return await (await visit.ViewAsync()).CompareAsync(other, await visit.Scope.QuestionAsync(), visit.Cancellation);
    });
}
