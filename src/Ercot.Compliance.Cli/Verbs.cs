using Ercot.Compliance.Cli.Audit;
using Ercot.Compliance.Cli.Backups;
using Ercot.Compliance.Cli.CapacityTests;
using Ercot.Compliance.Cli.Demo;
using Ercot.Compliance.Cli.Dispatch;
using Ercot.Compliance.Cli.Facts;
using Ercot.Compliance.Cli.Notices;
using Ercot.Compliance.Cli.Qualification;
using Ercot.Compliance.Cli.Reporting;
using Ercot.Compliance.Cli.Rulebooks;
using Ercot.Compliance.Cli.Serving;
using Ercot.Compliance.Cli.Settlement;

namespace Ercot.Compliance.Cli;

/// <summary>Every command, in the order of the help.</summary>
internal static class Verbs
{
    public static RootCommand Root() =>
        Runner.Configure(new("Tracks Ancillary Service qualification in the ERCOT market. Start with: ercot-compliance demo")
    {
        DemoVerb.Create(),
        ImportVerb.Create(),
        RecordVerb.Create(),
        VoidVerb.Create(),
        StatusVerb.Create(),
        HistoryVerb.Create(),
        ExemptionVerb.Create(),
        PerformanceVerb.Create(),
        FrequencyVerb.Create(),
        ReportVerb.Create(),
        ReportsVerb.Create(),
        ExplainVerb.Create(),
        FactsVerb.Create(),
        TagsVerb.Create(),
        ExportVerb.Create(),
        CertificateVerb.Create(),
        ScoreVerb.Create(),
        CapacityVerb.Create(),
        SettleVerb.Create(),
        AuditVerb.Create(),
        DispatchVerb.Create(),
        IncidentsVerb.Create(),
        NoticesVerb.Create(),
        ContactsVerb.Create(),
        DueVerb.Create(),
        CompareVerb.Create(),
        RulebookVerb.Create(),
        VerifyVerb.Create(),
        CheckpointVerb.Create(),
        RebuildVerb.Create(),
        BackupVerb.Create(),
        RestoreVerb.Create(),
        ServeVerb.Create(),
        HealthVerb.Create(),
        UsersVerb.Create(),
        TokensVerb.Create(),
    });
}
