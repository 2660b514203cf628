using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Cli.Facts;

/// <summary>The files to read, and what the user says about them.</summary>
internal static class ReadFlags
{
    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "CSV, xlsx, Parquet, gzip or zip files, folders of them, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private static readonly Option<string[]> Map = new("--map")
    {
        HelpName = "OURS=THEIRS",
        Description = "A column's name in the file, such as actual_mw=NET_MW. Repeat it for more.",
    };

    private static readonly Option<string?> TimeZone =
        Flags.Text("--timezone", "ZONE", "The clock of times that have no offset, such as UTC or UTC-06. Default: America/Chicago.");

    private static readonly Option<DateOrder?> Dates = Flags.Choice<DateOrder>("--dates", "How to read 01/02/2024.");

    private static readonly Option<DecimalMark?> Decimal = Flags.Choice<DecimalMark>("--decimal", "The decimal mark, where a file leaves it open.");

    private static readonly Option<string?> Resource = Flags.Text("--resource", "NAME", "The Resource of telemetry that names none.");

    private static readonly Option<QualityScale?> Quality =
        Flags.Choice<QualityScale>("--quality", "Whether a quality code of 0 is bad, as in OPC DA, or good, where a file leaves it open.");

    private enum DateOrder
    {
        DayFirst,
        MonthFirst,
    }

    private enum DecimalMark
    {
        Comma,
        Point,
    }

    public static Symbol[] All => [Files, Map, TimeZone, Dates, Decimal];

    /// <summary>For the commands that read telemetry.</summary>
    public static Symbol[] WithTelemetry => [.. All, Resource, Quality];

    public static List<Input> Inputs(Call call) => [.. (call.Get(Files) ?? []).Select(Input.Path)];

    public static ReadOptions Options(Call call)
    {
        Dictionary<string, string> map = [];
        foreach (var pair in call.Get(Map) ?? [])
        {
            if (pair.Split('=', 2) is not [{ Length: > 0 } ours, { Length: > 0 } theirs] || !map.TryAdd(ours, theirs))
            {
                throw new UsageException($"--map is \"{pair}\". Expected OURS=THEIRS, such as actual_mw=NET_MW, once for each column.");
            }
        }

        return new()
        {
            Map = map,
            TimeZone = call.Get(TimeZone) is { } zone ? Zone(zone) : null,
            DayFirst = call.Get(Dates) is { } order ? order == DateOrder.DayFirst : null,
            DecimalComma = call.Get(Decimal) is { } mark ? mark == DecimalMark.Comma : null,
            Resource = call.Get(Resource)?.Trim(),
            Quality = call.Get(Quality),
            Progress = Terminal.Progress,
        };
    }

    // Only a long name gets a hint, since the nearest to CST is CET.
    private static DateTimeZone Zone(string name) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) ?? throw new UsageException(new Message(
        $"--timezone is \"{name}\", which is no time zone. Expected UTC, a name such as America/New_York, or a fixed offset such as UTC-06 "
        + "for Central Standard Time all year.").SuggestingTerm(name, name.Contains('/') ? DateTimeZoneProviders.Tzdb.Ids : []).ToString());
}
