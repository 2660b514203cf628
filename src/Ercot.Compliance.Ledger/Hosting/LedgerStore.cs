using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Hosting;

/// <summary>How Marten is set up.</summary>
internal static class LedgerStore
{
    public static StoreOptions Options(NpgsqlDataSource source)
    {
        var options = new StoreOptions
        {
            DatabaseSchemaName = "ercot",
            // Ledgers creates everything once, so that no command pays for a comparison of schemas.
            AutoCreateSchemaObjects = AutoCreate.None,
            CommandTimeout = Connections.CommandTimeoutSeconds,
            DisableNpgsqlLogging = true,
        };
        options.Connection(source);

        // Marten would repeat a failed commit in a new transaction, which has neither the ledger's lock nor what was done under it.
        options.ConfigureWritePolly(_ => { });
        options.UseSystemTextJsonForSerialization(configure: json => StoredJson.Configure(json));

        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Events.MetadataConfig.HeadersEnabled = true;
        options.Events.IgnoreIndex(EventTable.HoursIndex).IgnoreIndex(EventTable.FeedIndex);
        foreach (var (type, name) in EventNames.All)
        {
            options.Events.MapEventType(type, name);
        }

        options.Schema.For<NoticeBook>().DocumentAlias(NoticeBookTable.Alias);
        options.Projections.Add(new NoticeProjection(), ProjectionLifecycle.Inline);
        return options;
    }
}
