namespace Ercot.Compliance.Domain.Rulebooks;

/// <summary>An Ancillary Service. The numbers are stored, in packed deployments, so they never change.</summary>
internal enum Service
{
    Regulation = 0,
    Rrs = 1,
    Nonspin = 2,
    Ecrs = 3,
}

/// <summary>All that sets a service apart.</summary>
/// <param name="Requalification">Cited when something other than a test tries to lift a disqualification.</param>
/// <param name="Reserve">Null for a service that is scored by the hour instead of deployed.</param>
internal sealed record ServiceRow(string Title, Clause Requalification, ReserveRow? Reserve);

/// <param name="Minutes">From the instruction until the response is due.</param>
/// <param name="Settling">How long a controllable load goes unscored after a deployment or recall.</param>
/// <param name="OnRelay">A load may give it by under-frequency relay. Such services share their strikes and a yearly test: 8.1.1.1(8), (9).</param>
/// <param name="Draft">Null for a service that the draft does not know.</param>
internal sealed record ReserveRow(
    int Minutes, int[] SnapshotMinutes, Clause Deployment, Clause Test, Clause LoadTest, Clause LoadStrikes, Setting Settling,
    bool OnRelay, bool StartsOffline, DraftReserveRow? Draft);

internal sealed record DraftReserveRow(Setting ToleranceMw, Setting LoadPercent, Clause Recall, Clause LoadRecall);

internal static class Services
{
    private static readonly ServiceRow Regulation = new("Regulation", Clause.RegulationRequalification, Reserve: null);

    private static readonly ServiceRow Rrs = new("RRS", Clause.RrsRequalification, new(
        Minutes: 10, SnapshotMinutes: [5, 10], Clause.RrsDeployment, Clause.RrsTest, Clause.LoadTest, Clause.LoadStrikes,
        Setting.ClrReserveMinutes, OnRelay: true, StartsOffline: false,
        Draft: new(Setting.RrsToleranceMw, Setting.RrsLoadPercent, Clause.RrsRecall, Clause.RrsLoadRecall)));

    private static readonly ServiceRow Nonspin = new("Non-Spin", Clause.Term, new(
        Minutes: 30, SnapshotMinutes: [30], Clause.NonspinDeployment, Clause.NonspinTest, Clause.NonspinTest, Clause.NonspinLoadStrikes,
        Setting.ClrNonspinMinutes, OnRelay: false, StartsOffline: true,
        Draft: new(Setting.NonspinToleranceMw, Setting.NonspinLoadPercent, Clause.NonspinRecall, Clause.NonspinRecall)));

    private static readonly ServiceRow Ecrs = new("ECRS", Clause.Term, new(
        Minutes: 10, SnapshotMinutes: [5, 10], Clause.EcrsDeployment, Clause.EcrsTest, Clause.LoadTest, Clause.LoadStrikes,
        Setting.ClrReserveMinutes, OnRelay: true, StartsOffline: false, Draft: null));

    public static Service[] All { get; } = Enum.GetValues<Service>();

    public static Service[] Reserves { get; } = Array.FindAll(All, IsReserve);

    public static Service[] DraftReserves { get; } = Array.FindAll(Reserves, service => service.Reserve().Draft is not null);

    public static ServiceRow Row(this Service service) => service switch
    {
        Service.Regulation => Regulation,
        Service.Rrs => Rrs,
        Service.Nonspin => Nonspin,
        Service.Ecrs => Ecrs,
    };

    /// <summary>The name in a sentence.</summary>
    public static string Title(this Service service) => service.Row().Title;

    public static bool IsReserve(this Service service) => service.Row().Reserve is not null;

    public static bool IsOnRelay(this Service service) => service.Row().Reserve is { OnRelay: true };

    /// <summary>For the service of a deployment, a recall or a test's readings, which is always a reserve.</summary>
    public static ReserveRow Reserve(this Service service) =>
        service.Row().Reserve ?? throw new InvalidOperationException($"{service.Title()} is not a reserve.");
}
