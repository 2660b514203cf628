using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Web.Api;

/// <summary>The API's parameters. Each has the name and the meaning of the command line's flag.</summary>
internal static class Takes
{
    public const string Moment = "as_of known_at rulebook";

    public const string Question = "resource qse service " + Moment;

    public const string Rows = "limit offset format";

    public const string Recording = "dry_run correct reason notify_from";

    public const string Reading = "name map timezone dates decimal";

    public const string Telemetry = Reading + " resource quality";

    public static IReadOnlyDictionary<string, string> Descriptions { get; } = new Dictionary<string, string>
    {
        ["resource"] = "A Resource's name, in any letter case. With files, the Resource of telemetry that names none.",
        ["qse"] = "Only this QSE.",
        ["service"] = $"Only this service: {Say.List(Names.All<Service>(), "or")}.",
        ["as_of"] = "Answer for the end of this day. Default: today, or the day of known_at.",
        ["known_at"] = "Use only what had been recorded by this instant. Central time unless it has an offset.",
        ["rulebook"] = $"What if: judge by {Say.List([.. BuiltInRulebooks.Names, "a draft's id"], "or")} instead of the ledger's rulebook.",
        ["from"] = "Leave out what is before this day.",
        ["limit"] = $"The most rows in one answer, up to {Replies.MostRows}. Default: {Replies.UsualRows}, and all for CSV.",
        ["offset"] = "Rows to skip. The Link header gives the next page, and X-Total-Count the number of all rows.",
        ["format"] = "The format of the answer.",
        ["state"] = "Only rows in this state.",
        ["kind"] = $"Only entries of this kind: {Say.List(Names.All<EntryKind>(), "or")}. Repeat it for more.",
        ["reason"] = "In history, only entries with this reason. In a write, why the record is corrected.",
        ["days"] = "How many days to look ahead.",
        ["month"] = "A month, such as 2024-05.",
        ["year"] = "Only this calendar year, even if it had no test.",
        ["show"] = "Instead of the checks, a table by SCED run, as json or csv: limits, monitor or regulation.",
        ["revision"] = "An issued revision, exactly as it was issued.",
        ["hour"] = "An hour, such as hour/2024-05-06/15, with r after a repeated one.",
        ["id"] = "The id, as its list gives it.",
        ["table"] = "A table's name, as /api/v1/tables lists it.",
        ["after"] = "The cursor of the last answer. Default: 0, the beginning.",
        ["since"] = "true checks only the events and samples after the checkpoint, and no projection.",
        ["dry_run"] = "true shows what would change, and records nothing.",
        ["correct"] = "true lets facts that differ from recorded ones supersede them. It needs reason.",
        ["notify_from"] = "Send notices for new entries from this day on, and not only for recent ones.",
        ["name"] = "The file's name, when the body is the file itself and not a form.",
        ["map"] = "A column's name in the file, such as actual_mw=NET_MW. Repeat it for more.",
        ["timezone"] = "The clock of times that have no offset, such as UTC. Default: America/Chicago.",
        ["dates"] = "How to read 01/02/2024: day-first or month-first.",
        ["proxy"] = "true prices on the proxy curves that SCED uses, as a what-if.",
        ["cop_from"] = "Require each Resource's COP to cover the planned Operating Days from this one.",
        ["decimal"] = "The decimal mark, where a file leaves it open: comma or point.",
        ["quality"] = "What a quality code of 0 means, where a file leaves it open: opc-da (bad) or zero-good.",
    };
}
