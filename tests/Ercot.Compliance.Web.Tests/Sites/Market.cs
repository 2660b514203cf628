using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Reporting;

namespace Ercot.Compliance.Web.Tests.Sites;

/// <summary>
/// Two QSEs, each with a Resource of its own, and one Resource that moved each way at noon on 15 March 2024. All that happened
/// under the rival carries one of the <see cref="Secrets"/>. Tests that share it must change nothing in it.
/// </summary>
public sealed class Market : IAsyncLifetime
{
    internal const string Own = "QALPHA";

    internal const string Rival = "QRIVAL";

    internal static string[] Units { get; } = ["OWN_UNIT", "LEFT_UNIT", "JOINED_UNIT", "RIVAL_UNIT"];

    /// <summary>Names, a deployment's output, an hour's score, a minute's mean, and a withdrawn hour.</summary>
    internal static string[] Secrets { get; } = ["RIVAL", "777.25", "66.125", "55.375", "44.875"];

    internal Site Site { get; private set; } = null!;

    internal Caller Officer { get; private set; } = null!;

    internal Caller Qse { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Site = await Site.InMemoryAsync();
        (Officer, Qse) = (await Site.AsAsync(Role.Officer), await Site.AsAsync(Role.Qse));
        string[] hours = ["2024-02-10,10", "2024-03-15,9", "2024-03-15,15", "2024-04-10,10", "2024-05-02,10"];
        await Site.ImportAsync(
            Given.Resources(
                $"OWN_UNIT,{Own},generation,2023-01-01", $"LEFT_UNIT,{Own},generation,2023-01-01",
                $"JOINED_UNIT,{Rival},generation,2023-01-01", $"RIVAL_UNIT,{Rival},generation,2023-01-01"),
            Events([.. Units.SelectMany(unit => new[] { $"{unit},2023-02-01,test-passed,rrs", $"{unit},2023-02-01,test-passed,regulation" })]),
            Csv(
                "resource,at,event,service,qse,capability_demonstrated,note",
                $"LEFT_UNIT,2024-03-15T12:00,qse-changed,,{Rival},Y,", $"JOINED_UNIT,2024-03-15T12:00,qse-changed,,{Own},Y,",
                "LEFT_UNIT,2024-04-20T12:00,governor-passed,rrs,,,RIVAL remark", "JOINED_UNIT,2024-01-20T12:00,governor-passed,rrs,,,RIVAL remark"),
            Csv("role,qse,email", $"designated-officer,{Own},officer@qalpha.example", $"designated-officer,{Rival},officer@qrival.example"),
            RrsDeployment("OWN_UNIT", "2024-05-06T14:00", 101.5m), RrsDeployment("RIVAL_UNIT", "2024-05-06T14:00", 777.25m),
            Csv("resource,service,at,expected_mw_30,actual_mw_30", "LEFT_UNIT,nonspin,2024-03-15T09:00,50,31.5"),
            RrsDeployment("LEFT_UNIT", "2024-03-15T15:00", 777.25m), RrsDeployment("LEFT_UNIT", "2024-05-06T14:00", 777.25m),
            Hours(Units.SelectMany(unit => hours.Select((hour, i) => $"{unit},{hour},{(IsOwn(unit, before: i < 2) ? "1.5" : "66.125")}"))),
            Hours("LEFT_UNIT,2024-04-11,10,44.875", "JOINED_UNIT,2024-02-11,10,44.875"),
            Telemetry(
                "LEFT_UNIT,2024-03-15T16:10:00,100,155.375",
                "JOINED_UNIT,2024-03-15T07:10:00,100,155.375", "OWN_UNIT,2024-03-15T16:10:00,100,102.25"));
        await Site.RunAsync(new VoidFact("LEFT_UNIT", "hour/2024-04-11/10", "RIVAL meter"));
        await Site.RunAsync(new VoidFact("JOINED_UNIT", "hour/2024-02-11/10", "RIVAL meter"));
        await Site.RunAsync(new IssueReport(Month("2024-03")));

        static bool IsOwn(string unit, bool before) => unit == "OWN_UNIT" || unit == (before ? "LEFT_UNIT" : "JOINED_UNIT");
    }

    public ValueTask DisposeAsync() => Site.DisposeAsync();
}
