using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Reporting;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Hosting;

/// <summary>The stored name of every event. They are part of the ledger's format and never change.</summary>
internal static class EventNames
{
    public static IReadOnlyDictionary<Type, string> All { get; } = new Dictionary<Type, string>
    {
        [typeof(Committed)] = "committed",
        [typeof(RulebookAdopted)] = "rulebook_adopted",
        [typeof(FactRecorded)] = "fact_recorded",
        [typeof(FactVoided)] = "fact_voided",
        [typeof(HoursScored)] = "hours_scored",
        [typeof(HoursVoided)] = "hours_voided",
        [typeof(DayDisclosed)] = "day_disclosed",
        [typeof(DayVoided)] = "day_voided",
        [typeof(IntervalsMeasured)] = "intervals_measured",
        [typeof(IncidentHandled)] = "incident_handled",
        [typeof(TelemetryRecorded)] = "telemetry_recorded",
        [typeof(SamplesRecorded)] = SamplesRecorded.StoredName,
        [typeof(TelemetryVoided)] = "telemetry_voided",
        [typeof(ContactRecorded)] = "contact_recorded",
        [typeof(EntriesAnnounced)] = "entries_announced",
        [typeof(NoticeRaised)] = "notice_raised",
        [typeof(NoticeAttempted)] = "notice_attempted",
        [typeof(NoticeRetried)] = "notice_retried",
        [typeof(ReportIssued)] = "report_issued",
        [typeof(ReportOutdated)] = "report_outdated",
        [typeof(ReportFileFrozen)] = "report_file_frozen",
    };
}
