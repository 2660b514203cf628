using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Reporting;

/// <summary>The one model behind every format of the monthly report. Rows are in order of QSE, then Resource.</summary>
/// <param name="Qse">Null for the whole market.</param>
/// <param name="Open">The month has not ended, so its Regulation results are those so far and its close has caused nothing.</param>
/// <param name="Through">The last day covered.</param>
/// <param name="Incidents">Entries of kind incident.</param>
/// <param name="Exemptions">For each qualified service, what a request would get on the day after <paramref name="Through"/>.</param>
internal sealed record MonthlyReport(
    YearMonth Month,
    string? Qse,
    bool Open,
    LocalDate Through,
    string Rulebook,
    string RulebookTitle,
    IReadOnlyList<QseSummary> Qses,
    IReadOnlyList<RegulationResult> Regulation,
    IReadOnlyList<DeploymentResult> Rrs,
    IReadOnlyList<DeploymentResult> Nonspin,
    IReadOnlyList<ReportedEntry> Incidents,
    IReadOnlyList<ReportedEntry> Warnings,
    IReadOnlyList<ReportedEntry> Disqualifications,
    IReadOnlyList<ExemptionProgress> Exemptions,
    IReadOnlyList<TermEnding> TermsEnding)
{
    /// <summary>Null, and absent from JSON, under a rulebook without ECRS.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<DeploymentResult>? Ecrs { get; init; }

    /// <summary>Each Resource with telemetry or an active service. Null under a rulebook that does not judge intervals.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<EnergyMonth>? EnergyDeployment { get; init; }

    /// <summary>Set when the month began before the rulebook came into force.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? NotYetInForce { get; init; }

    /// <summary>Of the rules with a section of their own, those that the rulebook does not have. Null when it has them all.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Rule>? RulesNotApplied { get; init; }

    public bool Applies(Rule rule) => RulesNotApplied?.Contains(rule) != true;

    /// <summary>The last commit of the ledger that the report used.</summary>
    public long LedgerPosition { get; init; }

    /// <summary>What the checks on ERCOT's files found.</summary>
    public DispatchMonth Dispatch { get; init; } = DispatchMonth.None;

    public IReadOnlyList<JudgedTest> CapacityTests { get; init; } = [];

    /// <summary>Null for a report that is worked out afresh and not issued.</summary>
    public ReportIssue? Issue { get; init; }

    /// <summary>For a fresh report of an issued month: the last revision, and how the facts now differ from it.</summary>
    public ReportChanges? SinceIssue { get; init; }
}

/// <param name="Differences">Sentences on how it differs from the revision before; empty in the first.</param>
internal sealed record ReportIssue(int Revision, Instant IssuedAt, string IssuedBy, IReadOnlyList<string> Differences);

internal sealed record ReportChanges(int Revision, IReadOnlyList<string> Differences);

internal sealed record QseSummary(
    string Qse,
    int Resources,
    int RegulationPassed,
    int RegulationFailed,
    int RrsDeployments,
    int RrsFailed,
    int NonspinDeployments,
    int NonspinFailed,
    int Incidents,
    int Disqualifications);

/// <param name="Months">The twelve months that end with this one, oldest first.</param>
internal sealed record RegulationResult(
    string Resource,
    string Qse,
    int Hours,
    int AcceptableHours,
    Result Result,
    decimal Percent,
    decimal RequiredPercent,
    IReadOnlyList<RegulationMonth> Months);

/// <param name="Percent">Null, with the result not assessed, for a month with no scored hour.</param>
internal sealed record RegulationMonth(YearMonth Month, int Hours, int AcceptableHours, decimal? Percent, decimal RequiredPercent, Result Result);

internal sealed record DeploymentResult(string Resource, string Qse, Instant At, Result Result, bool Retest, string Explanation);

/// <param name="Notify">Who must be told.</param>
internal sealed record ReportedEntry(
    string Resource,
    string Qse,
    Service Service,
    Instant At,
    EntryKind Kind,
    Reason Reason,
    string Rule,
    string Explanation,
    IReadOnlyList<Recipient> Notify,
    string Id);

/// <param name="LastResults">Oldest first.</param>
internal sealed record ExemptionProgress(
    string Resource,
    string Qse,
    Service Service,
    int Passes,
    int PassesRequired,
    IReadOnlyList<Result> LastResults,
    bool Eligible,
    string? Missing)
{
    public static ExemptionProgress Of(ExemptionOutlook outlook, string qse) => new(
        outlook.Resource, qse, outlook.Service, outlook.Passes, outlook.PassesRequired,
        [.. outlook.LastResults.Select(last => last.Result)], outlook.Eligible, outlook.Missing);
}

internal sealed record TermEnding(string Resource, string Qse, Service Service, State State, LocalDate ValidThrough, int DaysLeft);
