using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Ledger.Importing;
using Microsoft.Extensions.Primitives;

namespace Ercot.Compliance.Web.Importing;

/// <summary>The flags of <c>import</c>, from a query or a form.</summary>
internal sealed record ImportChoices(ReadOptions Reading, string? CorrectionReason, LocalDate? NotifyFrom)
{
    public static IReadOnlyList<string> Fields { get; } = ["map", "timezone", "dates", "decimal", "resource", "quality", "reason", "notify_from"];

    public static ImportChoices From(Func<string, StringValues> values, Controls controls)
    {
        Dictionary<string, string> map = [];
        const StringSplitOptions tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (var pair in values("map").SelectMany(text => text!.Split('\n', tidily)))
        {
            if (pair.Split('=', 2) is not [{ Length: > 0 } ours, { Length: > 0 } theirs] || !map.TryAdd(ours, theirs))
            {
                throw new RefusedException(
                    $"{controls.Name("map")} is \"{pair}\". Expected OURS=THEIRS, such as actual_mw=NET_MW, once for each column.");
            }
        }

        var reading = new ReadOptions
        {
            Map = map,
            TimeZone = Text("timezone") is not { } zone
                ? null
                : DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) ?? throw Wrong("timezone", "one such as UTC or America/New_York"),
            DayFirst = Either("dates", "day-first", "month-first"),
            DecimalComma = Either("decimal", "comma", "point"),
            Resource = Text("resource"),
            Quality = Either("quality", "opc-da", "zero-good") is { } opcDa ? (opcDa ? QualityScale.OpcDa : QualityScale.ZeroGood) : null,
        };
        return new(reading, Text("reason"), Text("notify_from") is { } day ? Typed.Date(day) ?? throw Wrong("notify_from", "a date") : null);

        string? Text(string name) => $"{values(name)}".Trim() is { Length: > 0 } text ? text : null;

        bool? Either(string name, string yes, string no) =>
            Text(name) is not { } text ? null : text == yes || text == no ? text == yes : throw Wrong(name, $"{yes} or {no}");

        RefusedException Wrong(string name, string expected) => new($"{controls.Name(name)} is \"{Text(name)}\". Expected {expected}.");
    }

    public ImportFacts Command(FactBatch batch, bool dryRun) =>
        new(batch) { DryRun = dryRun, CorrectionReason = CorrectionReason, NotifyFrom = NotifyFrom };
}
