using System.Text;
using Ercot.Compliance.Cli.Notices;
using Ercot.Compliance.Cli.Serving;
using Ercot.Compliance.Demo;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Cli.Demo;

internal static class DemoVerb
{
    private const string Marker = "made-by-demo";

    private static readonly Option<int?> Seed = Flags.Count("--seed", "Another seed for the fleet's figures.");

    private static readonly Option<string?> Rulebook =
        Flags.Text("--rulebook", "NAME", "The rules to show: nodal, the default, or nodal-2026 on a small fleet of its own.");

    private static readonly Option<bool> Serve = Flags.Switch("--serve", "Then open the fleet in the web app.");

    public static Verb Create() => new Verb(
        "demo",
        "Load a made-up fleet into a ledger of its own, and show what happened to it.",
        "demo",
        "demo --serve",
        "demo --rulebook nodal-2026",
        "status --demo")
        .Taking(Rulebook, Seed, Serve, ServeVerb.Urls, Flags.Data)
        .Doing(async call =>
        {
            var tour = DemoTour.For(call.Get(Rulebook));
            var recording = await LoadAsync(call, tour);
            var view = await call.ViewAsync();
            var status = await view.StatusAsync(call.Question, call.Cancellation);
            var history = await view.HistoryAsync(call.Question, [], null, call.Cancellation);
            Answers.WriteText(call, writer => DemoText.Write(writer, tour, recording, status, history, call.Question.AsOf, call.Place.DataFolder));
            if (call.Get(Serve))
            {
                await call.StopHostAsync();
                await DemoSite.ServeAsync(call, status.First(row => row.Resource == tour.OwnResource).Qse);
            }
        });

    private static async Task<Recording> LoadAsync(Call call, DemoTour tour)
    {
        // Neither the user's server nor their mail settings are ever used for the demo.
        (call.Place, call.Settings) = (call.DemoPlace, new());
        var folder = Directory.CreateDirectory(Path.Combine(Clear(call.Place.DataFolder), "files")).FullName;
        _ = call.HostAsync();
        Terminal.Progress("Making up a fleet");
        List<Input> inputs = [];
        foreach (var file in tour.Generate(call.Get(Seed) ?? DemoFleet.DefaultSeed, call.Settings.Clock.Today()))
        {
            var path = Path.Combine(folder, file.Name);
            await File.WriteAllTextAsync(path, file.Csv, new UTF8Encoding(false), call.Cancellation);
            inputs.Add(Input.Stream(file.Name, () => File.OpenRead(path)));
        }

        Terminal.Progress("Importing it");
        if (tour.Rulebook is { } rulebook)
        {
            await call.RunAsync(new AdoptRulebook(rulebook, "To show the rules in force") { Actor = "demo" });
        }

        using var batch = FactFiles.Read(inputs, ReadOptions.Default, call.Cancellation);
        var recording = await call.RunAsync(new ImportFacts(batch) { Actor = "demo" });
        await call.TryNoticesAsync(recording);
        return recording;
    }

    /// <summary>The fleet's stories are dated back from today, so each run starts afresh. Only a folder that the demo made is cleared.</summary>
    private static string Clear(string folder)
    {
        if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        {
            if (!File.Exists(Path.Combine(folder, Marker)))
            {
                throw new RefusedException($"{folder} was not made by the demo, so it is left alone. Choose another place with --data.");
            }

            EmbeddedServer.Retire(folder);
        }

        File.WriteAllText(Path.Combine(Folders.Recreate(folder), Marker), "The demo command deletes this folder each time it runs.\n");
        return folder;
    }
}
