using System.Text.Json;
using System.Text.Json.Serialization;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>How Marten is set up.</summary>
internal static class LedgerStore
{
    public static JsonSerializerOptions Json { get; } = Configure(new());

    public static StoreOptions Options(NpgsqlDataSource source)
    {
        var options = new StoreOptions
        {
            DatabaseSchemaName = "ercot",
            // LedgerSchema creates everything once, so that no command pays for a comparison of schemas.
            AutoCreateSchemaObjects = AutoCreate.None,
            CommandTimeout = Connections.CommandTimeoutSeconds,
            DisableNpgsqlLogging = true,
        };
        options.Connection(source);

        // Marten would repeat a failed commit in a new transaction, which has neither the ledger's lock nor what was done under it.
        options.ConfigureWritePolly(_ => { });
        options.UseSystemTextJsonForSerialization(configure: json => Configure(json));

        options.Events.StreamIdentity = StreamIdentity.AsString;
        options.Events.MetadataConfig.HeadersEnabled = true;
        options.Events.IgnoreIndex(LedgerSchema.HoursIndex).IgnoreIndex(LedgerSchema.FeedIndex);
        foreach (var (type, name) in EventNames.All)
        {
            options.Events.MapEventType(type, name);
        }

        options.Schema.For<NoticeBook>().DocumentAlias("notice_book");
        options.Projections.Add(new QualificationProjection(), ProjectionLifecycle.Inline);
        options.Projections.Add(new NoticeProjection(), ProjectionLifecycle.Inline);
        return options;
    }

    private static JsonSerializerOptions Configure(JsonSerializerOptions json)
    {
        json.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        json.Converters.Add(new HourSetConverter());
        json.Converters.Add(new FactListConverter());
        return Domain.Serialization.Json.Configure(json);
    }
}
