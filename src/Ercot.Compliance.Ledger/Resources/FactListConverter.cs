using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Resources;

/// <summary>
/// Stores a projection's facts. Deployments come to outnumber the rest by far, and as JSON they would set the cost of every load
/// and save. So each run of ordinary ones is one base64 string among the other facts' objects.
/// </summary>
internal sealed class FactListConverter : JsonConverter<ImmutableArray<Fact>>
{
    public override ImmutableArray<Fact> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var facts = ImmutableArray.CreateBuilder<Fact>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (reader.TokenType != JsonTokenType.String)
            {
                facts.Add(JsonSerializer.Deserialize(ref reader, FactType(options))!);
                continue;
            }

            using var run = new BinaryReader(new MemoryStream(reader.GetBytesFromBase64()));
            while (run.BaseStream.Position < run.BaseStream.Length)
            {
                facts.Add(ReadDeployment(run));
            }
        }

        return facts.ToImmutable();
    }

    public override void Write(Utf8JsonWriter writer, ImmutableArray<Fact> value, JsonSerializerOptions options)
    {
        using var bytes = new MemoryStream();
        using var run = new BinaryWriter(bytes);
        writer.WriteStartArray();
        foreach (var fact in value)
        {
            if (fact is Deployment deployment && IsOrdinary(deployment))
            {
                WriteDeployment(run, deployment);
                continue;
            }

            EndRun();
            JsonSerializer.Serialize(writer, fact, FactType(options));
        }

        EndRun();
        writer.WriteEndArray();

        void EndRun()
        {
            if (bytes.Length > 0)
            {
                writer.WriteBase64StringValue(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
                bytes.SetLength(0);
            }
        }
    }

    private static JsonTypeInfo<Fact> FactType(JsonSerializerOptions options) => (JsonTypeInfo<Fact>)options.GetTypeInfo(typeof(Fact));

    /// <summary>Whether the packed fields hold all of it. The comparison keeps a field added later from being lost.</summary>
    private static bool IsOrdinary(Deployment given) =>
        given == new Deployment(Instant.FromUnixTimeSeconds(given.At.ToUnixTimeSeconds()), given.Service)
        {
            Minute5 = Fitting(given.Minute5),
            Minute10 = Fitting(given.Minute10),
            Minute30 = Fitting(given.Minute30),
            InstructedMw = Fitting(given.InstructedMw),
            BaselineMw = Fitting(given.BaselineMw),
            LoadMw = Fitting(given.LoadMw),
            ScheduleUpdateSeconds = Fitting(given.ScheduleUpdateSeconds),
            FromTelemetry = given.FromTelemetry,
        };

    private static Snapshot? Fitting(Snapshot? given) =>
        given is null ? null : new(Fitting(given.ExpectedMw), Fitting(given.ActualMw), given.Reversed);

    private static decimal? Fitting(decimal? figure) => figure is { Scale: <= Packing.MostPlaces } and > -1_000_000 and < 1_000_000 ? figure : null;

    private static void WriteDeployment(BinaryWriter run, Deployment deployment)
    {
        run.Write7BitEncodedInt64(deployment.At.ToUnixTimeSeconds());
        run.Write((byte)deployment.Service);
        WriteSnapshot(run, deployment.Minute5);
        WriteSnapshot(run, deployment.Minute10);
        WriteSnapshot(run, deployment.Minute30);
        run.WriteFigure(deployment.InstructedMw);
        run.WriteFigure(deployment.BaselineMw);
        run.WriteFigure(deployment.LoadMw);
        run.WriteFigure(deployment.ScheduleUpdateSeconds);
        run.Write(deployment.FromTelemetry);
    }

    private static Deployment ReadDeployment(BinaryReader run) => new(
        Instant.FromUnixTimeSeconds(run.Read7BitEncodedInt64()), (Service)run.ReadByte())
    {
        Minute5 = ReadSnapshot(run),
        Minute10 = ReadSnapshot(run),
        Minute30 = ReadSnapshot(run),
        InstructedMw = run.ReadFigure(),
        BaselineMw = run.ReadFigure(),
        LoadMw = run.ReadFigure(),
        ScheduleUpdateSeconds = run.ReadFigure(),
        FromTelemetry = run.ReadBoolean(),
    };

    private static void WriteSnapshot(BinaryWriter run, Snapshot? snapshot)
    {
        run.Write(snapshot is not null);
        if (snapshot is not null)
        {
            run.WriteFigure(snapshot.ExpectedMw);
            run.WriteFigure(snapshot.ActualMw);
            run.Write(snapshot.Reversed);
        }
    }

    private static Snapshot? ReadSnapshot(BinaryReader run) => run.ReadBoolean() ? new(run.ReadFigure(), run.ReadFigure(), run.ReadBoolean()) : null;
}
