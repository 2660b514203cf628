using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using JasperFx;
using Marten;

namespace Ercot.Compliance.Ledger.Hosting;

/// <summary>Opens a ledger, and creates it if its database is empty.</summary>
internal static class Ledgers
{
    public static async Task<Database> OpenAsync(LedgerPlace place, CancellationToken cancellation)
    {
        var embedded = place.Server is null ? EmbeddedServer.Join(place.DataFolder, place.PostgresBinaries) : null;
        Database? database = null;
        try
        {
            var source = await Connections.OpenAsync(place.Server ?? embedded!.ConnectionString, place.Patience, cancellation);
            database = new(place, source, new(() => new DocumentStore(LedgerStore.Options(source))), embedded)
            {
                UntilLostAsync = embedded is null ? Database.Never : embedded.UntilDeadAsync,
            };
            database.IsOfEarlierFormat =
                await LedgerSchema.EnsureAsync(source, () => CreateAsync(database, cancellation), cancellation) < LedgerSchema.Format;
            return database;
        }
        catch
        {
            using var unused = database is null ? embedded : null;
            await using var unfit = database;
            throw;
        }
    }

    // Each step can be repeated, so a creation that was interrupted is finished by the next command.
    private static async Task CreateAsync(Database database, CancellationToken cancellation)
    {
        if (await LedgerSchema.EncodingFaultAsync(database.Source, cancellation) is { } fault)
        {
            throw new DatabaseUnavailableException(fault);
        }

        await database.Store.Storage.Database.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate, ct: cancellation);
        await database.Source.ExecuteAsync(
            $"{LedgerSchema.Definition}; {EventTable.Additions}; {ResourceTable.Definition}; {BlockTable.Definition}", [], cancellation);

        // The whole rulebook is stored, so that a later release's built-in one cannot change this ledger's answers.
        await using var session = database.Store.LightweightSession();
        var commit = await Commit.BeginAsync(session, Commit.ProgramActor, null, cancellation);
        if (commit.Stamp.Commit == 1)
        {
            commit.Append(StreamKeys.Rulebook, RulebookAdopted.Of(BuiltInRulebooks.Default));
            await commit.SaveAsync("create", cancellation);
        }
    }
}
