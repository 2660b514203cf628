using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Evidence;

/// <summary>Why a Resource stands where it does: from each state down to the lines of the files behind it.</summary>
/// <param name="StreamHash">The head of the Resource's hash chain at the ledger position.</param>
/// <param name="Identity">The registration and the changes of QSE.</param>
/// <param name="Withdrawn">Facts and hours that were voided and so stand behind no entry.</param>
internal sealed record Explanation(
    string Resource,
    string Qse,
    ResourceKind Kind,
    LocalDate AsOf,
    Instant? KnownAt,
    long LedgerPosition,
    string StreamHash,
    string Rulebook,
    string RulebookTitle,
    IReadOnlyList<FactEvidence> Identity,
    IReadOnlyList<ServiceExplanation> Services,
    IReadOnlyList<FactEvidence> Withdrawn,
    IReadOnlyList<Reading> Readings)
{
    public IReadOnlyList<TestEvidence> CapacityTests { get; init; } = [];
}

/// <param name="Entries">Oldest first.</param>
internal sealed record ServiceExplanation(
    Service Service, State State, LocalDate? ValidThrough, string Explanation, IReadOnlyList<EntryEvidence> Entries);

internal sealed record EntryEvidence(
    HistoryEntry Entry,
    IReadOnlyList<ParameterEvidence> Parameters,
    IReadOnlyList<FactEvidence> Facts,
    IReadOnlyList<PeriodEvidence> Periods,
    IReadOnlyList<NoticeSummary> Notices,
    IReadOnlyList<IncidentNote> Handling);

internal sealed record ParameterEvidence(Setting Name, decimal Value, string Unit, string Paragraph);

/// <param name="Superseded">What it replaced, oldest first.</param>
internal sealed record FactEvidence(string Key, Revision Current, IReadOnlyList<Revision> Superseded);

/// <summary>One recording of a fact. Line 0 and a null hash mean that it came from flags or a form.</summary>
/// <param name="Reason">Given with a correction or a withdrawal.</param>
internal sealed record Revision(
    string Description, string File, int Line, string? FileSha256, string Actor, Instant RecordedAt, long Commit, string? Reason)
{
    /// <summary>What people are shown. The description, which programs get, names a fact's figures by their columns.</summary>
    [JsonIgnore]
    public string InWords { get => field ?? Description; init; }
}

/// <summary>A Regulation week or month, or a single hour, with every hour that was scored in it.</summary>
internal sealed record PeriodEvidence(Instant From, Instant Until, int Hours, int AcceptableHours, IReadOnlyList<HourEvidence> Scores);

/// <param name="LeftOut">It lay in an instructed deviation and was not counted.</param>
internal sealed record HourEvidence(
    Instant Start,
    LocalDate OperatingDay,
    int HourEnding,
    bool RepeatedHour,
    decimal DifferenceMw,
    bool Acceptable,
    bool LeftOut,
    bool FromTelemetry,
    Revision Current,
    IReadOnlyList<Revision> Superseded);
