using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Ledger.Serialization;

/// <summary>Deployments in some twenty bytes each, one after another.</summary>
internal static class PackedDeployments
{
    /// <summary>Whether the packed fields hold all of it. The comparison keeps a field added later from being lost.</summary>
    public static bool IsOrdinary(Deployment given) =>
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

    public static void Write(BinaryWriter run, Deployment deployment)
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

    /// <summary>Nothing is unpacked until it is enumerated.</summary>
    public static IEnumerable<Fact> Read(byte[] bytes)
    {
        using var run = new BinaryReader(new MemoryStream(bytes));
        while (run.BaseStream.Position < bytes.Length)
        {
            yield return ReadDeployment(run);
        }
    }

    private static Snapshot? Fitting(Snapshot? given) =>
        given is null ? null : new(Fitting(given.ExpectedMw), Fitting(given.ActualMw), given.Reversed);

    private static decimal? Fitting(decimal? figure) => figure is { Scale: <= Packing.MostPlaces } and > -1_000_000 and < 1_000_000 ? figure : null;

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
