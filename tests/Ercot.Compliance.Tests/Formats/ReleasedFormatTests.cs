using System.Text.Json;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Serialization;

namespace Ercot.Compliance.Tests.Formats;

/// <summary>The files in <c>Format1</c> are what users of that format hold. They are never written again: a later format gets its own.</summary>
public sealed class ReleasedFormatTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Formats", "Format1");

    [Fact]
    public async Task The_frozen_backup_opens_with_the_same_answers_and_the_same_projections()
    {
        using var user = await CliUser.OnServerAsync();
        await user.RunAsync("restore", Path.Combine(Folder, "ledger.jsonl.gz"));
        await user.RunAsync("verify", "--checkpoint", Path.Combine(Folder, "checkpoint.json"));
        foreach (var answer in Frozen("answers.json").EnumerateObject())
        {
            var now = (await user.RunAsync([.. answer.Name.Split(' '), "--format", "json"])).Json;
            KeptJson.Match(answer.Value, MendedAnswers.AsBeforeUpgrade(now, answer.Value, commitsSince: 1), answer.Name);
        }

        // ERCOT's rows are not kept, so only their stored fingerprint shows that this one has been seen.
        var sced = user.Folder.Write("sced.csv", Csv(
            "SCED Time Stamp,QSE,Resource Name,Resource Type,Telemetered Resource Status,HDL,LDL,Base Point,Telemetered Net Output,"
            + "Ancillary Service RRS",
            "06/13/2024 14:00:20,QPRAIRIE,UNIT_1,SCGT90,ON,70,50,75,60,5"));
        var again = (await user.RunAsync("import", sced, "--dry-run", "--format", "json")).Json.GetProperty("tables")[0];
        Assert.Equal((0, 1), (again.GetProperty("new").GetInt32(), again.GetProperty("already_there").GetInt32()));

        // If these differ, a ledger in use no longer equals its replay: raise LedgerSchema.Format, and rebuild it when it is opened.
        await using var source = Npgsql.NpgsqlDataSource.Create(user.Variables["ERCOT_COMPLIANCE_DB"]);
        await using var query = source.CreateCommand("""
            select jsonb_build_object(
                'resource', (select jsonb_object_agg(id, r) from ercot.resource r),
                'notice_book', (select jsonb_object_agg(id, data) from ercot.mt_doc_notice_book))
            """);
        var projections = JsonElement.Parse((string)(await query.ExecuteScalarAsync(Cancellation))!);
        KeptJson.Match(Frozen("projections.json"), projections, "projections");
        KeptJson.Match(projections, Frozen("projections.json"), "projections");
    }

    [Fact]
    public void Every_event_and_every_fact_has_a_sample_that_is_read_without_loss()
    {
        var samples = Frozen("events.json").EnumerateObject().Concat(Frozen("events.json", "Format2").EnumerateObject()).ToList();
        foreach (var sample in samples)
        {
            var read = sample.Value.Deserialize(EventNames.All.Single(pair => pair.Value == sample.Name.Split(' ')[0]).Key, StoredJson.Options)!;
            KeptJson.Match(sample.Value, JsonSerializer.SerializeToElement(read, read.GetType(), StoredJson.Options), sample.Name);
        }

        var facts = FactKinds.All.Select(kind => $"fact_recorded {kind.TypeDiscriminator}");
        Assert.Equal(EventNames.All.Values.Except(["fact_recorded"]).Concat(facts).Order(), samples.Select(sample => sample.Name).Distinct().Order());
    }

    /// <summary>Stored names come from those in the code, and no sample holds them all. A line may be added, but none changed.</summary>
    [Fact]
    public void The_names_in_stored_events_are_the_kept_ones()
    {
        var options = StoredJson.Options;
        SortedDictionary<string, string> lines = new(StringComparer.Ordinal);
        foreach (var type in EventNames.All.Keys)
        {
            Visit(type);
        }

        KeptCopy.MatchInAnyOrder("stored-names.txt", lines.Values);

        void Visit(Type type)
        {
            var info = options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
            var names = info.Type.IsEnum
                ? Enum.GetValues(info.Type).Cast<object>().Select(value => JsonSerializer.Serialize(value, options).Trim('"'))
                : info.Properties.Where(property => property.Get is not null).Select(property => property.Name);
            if (!names.Any() || lines.TryAdd(info.Type.FullName!, $"{info.Type.Name}: {string.Join(' ', names)}"))
            {
                var derived = info.PolymorphismOptions?.DerivedTypes.Select(kind => kind.DerivedType) ?? [];
                var parts = info.Properties.Where(property => property.Get is not null).Select(property => property.PropertyType);
                parts.Concat(derived).Append(info.KeyType).Append(info.ElementType).OfType<Type>().ToList().ForEach(Visit);
            }
        }
    }

    private static JsonElement Frozen(string file, string format = "Format1") =>
        JsonElement.Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Formats", format, file)));
}
