namespace Ercot.Compliance.Web.Asking;

/// <summary>What the API's parameters or a page's fields are called.</summary>
internal sealed class Controls
{
    public const string Reason = "Reason, if this is a correction";

    public const string TimeZone = "Time zone";

    public const string Dates = "Order of day and month";

    public const string Decimal = "Decimal mark";

    public const string Quality = "Scale of quality codes";

    public const string Resource = "Resource, if a file names none";

    public const string Map = "Column names";

    public const string NotifyFrom = "Send notices from";

    private readonly bool api;

    private Controls(bool api) => this.api = api;

    public static Controls OfApi { get; } = new(true);

    public static Controls OfPages { get; } = new(false);

    public static Controls Of(HttpContext http) => http.IsApi() ? OfApi : OfPages;

    /// <summary>A parameter, or the field that fills it.</summary>
    public string Name(string parameter) => api ? parameter : parameter switch
    {
        "as_of" => "“As of”",
        "known_at" => "“As known at”",
        "from" => "“From”",
        "to" => "“To”",
        "map" => $"A line of “{Map}”",
        "timezone" => $"“{TimeZone}”",
        "notify_from" => $"“{NotifyFrom}”",
        _ => parameter,
    };

    /// <summary>A nearest name could be another QSE's, so only a user who is known to see the whole market is told one.</summary>
    public Phrasing For(Account? user) => (api ? ApiAdvice.Phrasing : PageAdvice.Phrasing) with { SuggestsNames = user is { Qse: null } };
}
