using System.Text.RegularExpressions;
using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Web.Asking;

/// <summary>
/// Says advice that names a flag of the command line in terms of the API's parameters or a page's fields. Only a known ending of
/// a message is replaced, and the user's own text comes before that, so it is left as it is even if it looks like a flag.
/// </summary>
internal sealed class Controls
{
    public const string Reason = "Reason, if this is a correction";

    public const string TimeZone = "Time zone";

    public const string Dates = "Order of day and month";

    public const string Decimal = "Decimal mark";

    public const string Map = "Column names";

    public const string NotifyFrom = "Send notices from";

    /// <summary>A star stands for one word of ours.</summary>
    public static readonly (string Flags, string Api, string Page)[] Endings =
    [
        ("Try --rulebook nodal-2026.", "Try rulebook=nodal-2026.", "Go back, and choose nodal-2026 as the “Rulebook”."),
        ("import it as a correction (--correct --reason TEXT).", "send it with correct=true and reason=TEXT.",
            $"fill in “{Reason}” on the Upload page, or choose Correct beside the fact."),
        ("import takes it with --correct.", "an import takes it with correct=true.", $"an upload takes it with a “{Reason}”."),
        ("or pass --map *=NAME; if not, rename it.", "or pass map=*=NAME; if not, rename it.", $"or put *=NAME in “{Map}”; if not, rename it."),
        ("Pass --map quality=NAME for this column.", "Pass map=quality=NAME for this column.", $"Put quality=NAME in “{Map}” for this column."),
        ("or --map ours=theirs for columns with other names.", "or map=ours=theirs for columns with other names.",
            $"or ours=theirs in “{Map}” for columns with other names."),
        ("--map ours=theirs reads a column under another name.", "map=ours=theirs reads a column under another name.",
            $"To read a column under another name, put ours=theirs in “{Map}”."),
        ("Pass --dates day-first or --dates month-first.", "Pass dates=day-first or dates=month-first.", $"Choose the “{Dates}”."),
        ("Pass --dates day-first or --dates month-first, or write it as 2024-05-31.",
            "Write it as 2024-05-31, or send a file with dates=day-first or dates=month-first.",
            $"Write it as 2024-05-31, or choose the “{Dates}” on the Upload page."),
        ("is first, pass --dates day-first.", "is first, pass dates=day-first.", $"is first, choose day-first as the “{Dates}”."),
        ("way round, see --dates.", "way round, see the parameter dates.", $"way round, see “{Dates}” on the Upload page."),
        ("or --decimal have it; this has a decimal *.", "or the parameter decimal have it; this has a decimal *.",
            $"or the “{Decimal}” have it; this has a decimal *."),
        ("Pass --decimal point or --decimal comma.", "Pass decimal=point or decimal=comma.", $"Choose the “{Decimal}”."),
        ("name it with --timezone.", "name it with the parameter timezone.", $"name it as the “{TimeZone}” on the Upload page."),
    ];

    private static readonly Source MapFlag = new("--map", 0);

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

    public string Reword(string message)
    {
        foreach (var (flags, inApi, onPage) in message.Contains("--", StringComparison.Ordinal) ? Endings : [])
        {
            if (Regex.Match(message, Regex.Escape(flags).Replace(@"\*", @"(\w+)") + @"\z") is { Success: true } match)
            {
                return message[..match.Index] + (api ? inApi : onPage).Replace("*", match.Groups[1].Value);
            }
        }

        return message;
    }

    public Fault Reword(Fault fault) =>
        fault with { Source = fault.Source == MapFlag ? new(api ? "map" : Map, 0) : fault.Source, Problem = Reword(fault.Problem) };

    public Recording Reword(Recording recording) => recording with { Warnings = [.. recording.Warnings.Select(Reword)] };
}
