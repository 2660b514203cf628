using Ercot.Compliance.Cli.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Rulebooks;

namespace Ercot.Compliance.Cli.Rulebooks;

internal static class RulebookVerb
{
    private static readonly Argument<string?> Shown = new("NAME|FILE") { Description = "Default: the ledger's.", Arity = ArgumentArity.ZeroOrOne };

    private static readonly Argument<string> Adopted = new("NAME|FILE") { Description = "A built-in rulebook or a YAML file." };

    private static readonly Option<string> Reason = new("--reason") { HelpName = "TEXT", Description = "Why the rulebook changes.", Required = true };

    private static readonly Option<bool> Yes = Flags.Switch("--yes", "Record the change. Without it, only its effect is shown.");

    public static Verb Create() => new Verb(
        "rulebook", "Show or change the rulebook that the ledger judges by.", "rulebook show",
        "rulebook set nodal-two-strike --reason \"Board decision\"")
        .Taking(Show(), Set());

    private static Verb Show() => new Verb("show", "Show a rulebook's parameters and Readings.", "rulebook show", "rulebook show proposal.yaml")
        .Taking([Shown, Flags.KnownAt, .. Answers.Summary.Options, .. Flags.Place])
        .Doing(async call =>
        {
            if (call.Get(Shown) is { } name)
            {
                var named = Call.LoadRulebook(name);
                Answers.Summary.Write(call, named, writer => Write(writer, named, []));
                return;
            }

            var view = await call.ViewAsync();
            var adoptions = await view.Session.AdoptionsAsync(view.Position, call.Cancellation);
            Answers.Summary.Write(call, view.Rulebook, writer => Write(writer, view.Rulebook, adoptions));
        });

    private static Verb Set() => new Verb(
        "set",
        "Judge every fact, past ones too, by another rulebook. It shows the effect first.",
        "rulebook set nodal-two-strike --reason \"Board decision\"",
        "rulebook set nodal-two-strike --reason \"Board decision\" --yes")
        .Taking([Adopted, Reason, Yes, .. Answers.Summary.Options, .. Flags.Writing])
        .Doing(async call =>
        {
            var command = new AdoptRulebook(Call.LoadRulebook(call.Get(Adopted)!), call.Get(Reason)!) { Actor = call.Actor, DryRun = !call.Get(Yes) };
            await RecordingText.ShowAsync(call, await call.RunAsync(command));
            if (command.DryRun)
            {
                Terminal.Tell("To make this change, run the command again with --yes.");
            }
        });

    private static void Write(TextWriter writer, Rulebook rulebook, List<RulebookAdopted> adoptions)
    {
        writer.WriteLine(TextTable.Wrap($"{rulebook.Name}: {rulebook.Title}") + "\n");
        writer.WriteLine(TextTable.Wrap(
            $"Services: {Say.List(rulebook.Services.Select(Names.Name))}. Rules: {Say.List(rulebook.Rules.Select(Names.Name))}.") + "\n");
        if (rulebook.Holidays.Length > 0)
        {
            writer.WriteLine(TextTable.Wrap($"Holidays that it names: {Say.List(rulebook.Holidays.Select(Say.Iso))}.") + "\n");
        }

        if (adoptions.Count > 0)
        {
            TextTable.Write(writer, Table.Of(
                adoptions, ("Adopted", row => row.Stamp.RecordedAt), ("Rulebook", row => row.Rulebook.Name), ("By", row => row.Stamp.Actor),
                ("Reason", row => row.Stamp.Reason)));
            writer.WriteLine();
        }

        TextTable.Write(writer, Table.Of(
            rulebook.Parameters.OrderBy(pair => pair.Key), ("Parameter", pair => pair.Key), ("Value", pair => CompareQuery.Describe(pair.Value)),
            ("Paragraph", pair => pair.Value.Paragraph)));
        writer.WriteLine("\nReadings: our choices where the Protocols are silent or disagree with themselves");
        foreach (var reading in rulebook.Readings)
        {
            writer.WriteLine($"\n{TextTable.Wrap(reading.Paragraph, 2)}\n{TextTable.Wrap(reading.Text, 4)}");
        }
    }
}
