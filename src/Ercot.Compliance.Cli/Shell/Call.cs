using Ercot.Compliance.Cli.Backups;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Ercot.Compliance.Cli.Shell;

/// <summary>One run of a command: its flags, and the ledger, which is opened when first needed and closed at the end.</summary>
internal sealed class Call(ParseResult parsed, CancellationToken cancellation) : IAsyncDisposable
{
    private Task<Database>? database;
    private Task<IHost>? host;
    private LedgerView? view;

    public CancellationToken Cancellation => cancellation;

    public ExitCode ExitCode { get; set; }

    public LedgerSettings Settings { get => field ??= LedgerSettings.From(Terminal.Variable); set; }

    public LedgerPlace Place { get => field ??= FindPlace(); set; }

    public LedgerPlace DemoPlace => new(Path.Combine(DataFolder, "demo"));

    public string Actor => Get(Flags.Actor) is { } actor && !string.IsNullOrWhiteSpace(actor) ? actor : Environment.UserName;

    public Question Question => new(Get(Flags.AsOf) ?? Get(Flags.KnownAt)?.Day() ?? Settings.Clock.Today())
    {
        Resource = Get(Flags.Resource) ?? Get(Flags.OptionalResource),
        Qse = Get(Flags.Qse),
        Service = Get(Flags.Service),
        From = Get(Flags.From),
    };

    private string DataFolder => Get(Flags.Data) is { Length: > 0 } folder ? folder : Terminal.Variable(Flags.DataVariable) ?? Folders.DefaultData;

    /// <summary>A built-in rulebook by name, or a user's by its file.</summary>
    public static Rulebook LoadRulebook(string nameOrFile) => BuiltInRulebooks.Find(nameOrFile) ?? (File.Exists(nameOrFile)
        ? RulebookYaml.Parse(File.ReadAllText(nameOrFile), nameOrFile)
        : throw new RefusedException($"{nameOrFile} is neither a file nor a built-in rulebook ({Say.List(BuiltInRulebooks.Names, "or")})."));

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => parsed.GetResult(argument) is null ? default : parsed.GetValue(argument);

    public Rulebook? RulebookIn(Option<string?> option) => Get(option) is { } name ? LoadRulebook(name) : null;

    /// <summary>Starts on another thread, so a caller can read files while the database comes up.</summary>
    public Task<Database> DatabaseAsync()
    {
        var place = Place;
        return database ??= Task.Run(() => OpenAsync(place), CancellationToken.None);
    }

    public Task<IHost> HostAsync() => host ??= StartHostAsync(Settings);

    public Task<LedgerView> ViewAsync() => ViewAsync(RulebookIn(Flags.Rulebook));

    public async Task<LedgerView> ViewAsync(Rulebook? whatIf) =>
        view ??= await LedgerView.OpenAsync(await DatabaseAsync(), Get(Flags.KnownAt), whatIf, cancellation);

    public async Task<TOutcome> RunAsync<TOutcome>(IYields<TOutcome> command) where TOutcome : Outcome
    {
        var worded = (Ledger.Commands.Command)command with { Phrasing = FlagAdvice.Phrasing };
        return await (await CommandsAsync()).RunAsync((IYields<TOutcome>)worded, cancellation);
    }

    public async Task<CommandBus> CommandsAsync() => (await HostAsync()).Services.GetRequiredService<CommandBus>();

    public async ValueTask DisposeAsync()
    {
        Terminal.EndProgress();
        await Task.WhenAll(database ?? Task.CompletedTask, host ?? Task.CompletedTask).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await using var opened = database is { IsCompletedSuccessfully: true } ? database.Result : null;
        var tidying = host is not null && opened is { Place.Server: null }
            ? Housekeeping.VacuumAsync(opened.Source, cancellation)
            : Task.CompletedTask;
        await Task.WhenAll(tidying, StopHostAsync());
    }

    /// <summary>Stops the command line's host and ends its view, as before a server with a host of its own takes over.</summary>
    public async Task StopHostAsync()
    {
        await using var read = view;
        view = null;
        if (host is { IsCompletedSuccessfully: true })
        {
            await host.Result.EndAsync();
            host = null;
        }
    }

    private async Task<Database> OpenAsync(LedgerPlace place)
    {
        var opened = await Ledgers.OpenAsync(place, cancellation);
        try
        {
            if (opened.IsOfEarlierFormat)
            {
                await Upgrading.RunAsync(this, opened, sendNotices: true);
            }

            return opened;
        }
        catch
        {
            await opened.DisposeAsync();
            throw;
        }
    }

    private async Task<IHost> StartHostAsync(LedgerSettings settings) => await LedgerHost.StartAsync(await DatabaseAsync(), settings, cancellation);

    // A flag outranks a variable, so --data means the embedded database even where ERCOT_COMPLIANCE_DB is set.
    private LedgerPlace FindPlace()
    {
        if (!Get(Flags.Demo))
        {
            return new(DataFolder, Get(Flags.Db) ?? (Get(Flags.Data) is null ? Terminal.Variable(Flags.DbVariable) : null));
        }

        Settings = new();
        return Get(Flags.Db) is not null ? throw new UsageException("--demo and --db name two different ledgers.")
            : Directory.Exists(DemoPlace.DataFolder) ? DemoPlace
            : throw new RefusedException("There is no demo ledger yet. Run: ercot-compliance demo");
    }
}
