using Ercot.Compliance.Ledger.Audit;

namespace Ercot.Compliance.Cli.Audit;

internal static class RebuildVerb
{
    public static Verb Create() => new Verb("rebuild", "Mend the projections by replaying the events.", "rebuild")
        .Taking([.. Answers.Summary.Options, .. Flags.Writing])
        .Doing(async call =>
        {
            var rebuilt = await call.RunAsync(new RebuildProjections { Actor = call.Actor });
            Answers.Summary.Write(
                call, rebuilt, writer => writer.WriteLine($"Rebuilt the projections of {Say.Count(rebuilt.Resources, "Resource")}."));
        });
}
