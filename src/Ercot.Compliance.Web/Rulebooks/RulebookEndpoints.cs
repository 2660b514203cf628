using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Reports;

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

internal sealed record DraftBody(string Yaml);

public static class RulebookEndpoints
{
    [WolverineGet("/api/v1/rulebook")]
    [Answers<Rulebook>("The rulebook in force, or another one, with its parameters and Readings.", "known_at rulebook")]
    public static Task<IResult> Show(HttpContext http) => http.AnswerAsync(async visit => (await visit.ViewAsync()).Rulebook);

    [WolverinePost("/api/v1/rulebook")]
    [Answers<Recording>("Judges every fact, past ones too, by another rulebook.", "dry_run", Body = typeof(AdoptionBody))]
    public static Task<IResult> Adopt(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var body = await visit.BodyAsync<AdoptionBody>();
        return await visit.RunAsync(new AdoptRulebook(body.Load(), body.Reason) { DryRun = visit.Address.Flag("dry_run") });
    });

    [WolverinePost("/api/v1/rulebook/drafts"), PostedBy(Role.Officer, Role.Auditor)]
    [Answers<Draft>("Keeps a rulebook of your own for what-ifs: give its id as rulebook. It records nothing.", Body = typeof(DraftBody))]
    public static Task<IResult> KeepDraft(HttpContext http) =>
        http.AnswerAsync(async visit => await Drafts.KeepAsync(visit, (await visit.BodyAsync<DraftBody>()).Yaml));

    [WolverinePost("/api/v1/rulebook/compare"), PostedBy(Role.Officer, Role.Auditor)]
    [Answers<Comparison>(
        "The services whose outcome differs under the rulebook in the body. It records nothing.",
        Takes.Question, "format", Formats = "csv", Body = typeof(RulebookBody))]
    public static Task<IResult> Compare(HttpContext http) => http.AnswerAsync(async visit =>
    {
        var other = (await visit.BodyAsync<RulebookBody>()).Load();
        var comparison = await (await visit.ViewAsync()).CompareAsync(other, await visit.Scope.QuestionAsync(), visit.Cancellation);
        return visit.WantsCsv() ? Download.Csv("compare", FlatTable.Of(comparison.Differences)) : Replies.AsJson(comparison);
    });
}
