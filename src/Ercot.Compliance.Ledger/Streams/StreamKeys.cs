namespace Ercot.Compliance.Ledger.Streams;

/// <summary>The names of the streams. Names in them are upper case, so a Resource matches whatever its letter case.</summary>
internal static class StreamKeys
{
    public const string Ledger = "ledger";

    public const string Rulebook = "rulebook";

    public const string Contacts = "contacts";

    public const string Tags = "tags";

    public const string Reports = "reports";

    public const string ResourcePrefix = "resource/";

    public const string NoticesPrefix = "notices/";

    public static string Resource(string name) => ResourcePrefix + name.ToUpperInvariant();

    public static string Telemetry(string resource, LocalDate day) => $"telemetry/{day.Iso()}/{resource.ToUpperInvariant()}";

    public static string ResourceNotices(string resource) => NoticesPrefix + Resource(resource);

    public static string QseNotices(string qse) => $"{NoticesPrefix}qse/{qse.ToUpperInvariant()}";

    public static string ReportFiles(YearMonth month, int revision, string? qse) =>
        $"report/{month.Iso()}/{revision}{(qse is null ? "" : "/" + qse.ToUpperInvariant())}";
}
