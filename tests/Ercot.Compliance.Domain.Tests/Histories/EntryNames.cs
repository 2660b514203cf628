namespace Ercot.Compliance.Domain.Tests.Histories;

internal static class EntryNames
{
    /// <summary>Every kind and reason that the rules can decide.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        "qualified/test-passed", "qualified/carried", "qualified/exemption", "provisional/failed-test", "provisional/qse-changed",
        "expired/term-ended", "unqualified/retired", "unqualified/qse-changed", "unqualified/provisional-lapsed",
        "disqualified/ercot-decision", "disqualified/regulation-months", "disqualified/regulation-weeks", "disqualified/rrs-deployment",
        "disqualified/governor-response", "incident/test-failed", "incident/provided-unqualified", "incident/regulation-month",
        "incident/rrs-deployment", "incident/schedule-update", "incident/governor-response", "incident/recall", "incident/nonspin-deployment",
        "warning/unannounced-test-limit", "warning/regulation-week", "warning/not-assessed", "test-required/not-qualified",
        "test-required/disqualified", "test-required/performance", "request-refused/too-late", "request-refused/too-soon",
        "grant-refused/disqualified", "grant-refused/already-qualified", "grant-refused/no-basis", "grant-refused/too-long",
    ];

    public static string Label(this Entry entry) => $"{entry.Kind.Name()}/{entry.Reason.Name()}";
}
