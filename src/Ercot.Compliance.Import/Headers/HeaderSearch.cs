using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Headers;

/// <summary>A header, or why there is none.</summary>
internal sealed record HeaderFinding(Header? Header, int Line, Message? Problem = null, bool NearlyOurs = false, int Fit = 0)
{
    /// <summary>The problem in short, for a member that is merely skipped.</summary>
    public string? Brief { get; init; }
}

/// <summary>Looks down the first rows, past any titles, for the header of a known table.</summary>
internal sealed class HeaderSearch(IReadOnlyList<TableLayout> layouts, IReadOnlyDictionary<string, string> map)
{
    private const string NotOurs = "It is not a table that this program reads.";

    private readonly IReadOnlyList<TableLayout> tables = [.. layouts.Where(table => table is not IOpenLayout)];
    private readonly IOpenLayout? open = layouts.OfType<IOpenLayout>().FirstOrDefault();

    private readonly Dictionary<string, string> keyMap =
        map.DistinctBy(pair => Spelling.Key(pair.Key)).ToDictionary(pair => Spelling.Key(pair.Key), pair => Spelling.Key(pair.Value));

    /// <summary>Higher for rows that look more like a table.</summary>
    public int Rate(RowSource rows) => Find(rows) is var finding && finding.Header is null ? finding.Fit : Column.Slots + finding.Fit;

    /// <summary>Leaves the rows at the header, when there is one.</summary>
    public HeaderFinding Find(RowSource rows)
    {
        Header? nearest = null;
        HeaderFinding? unclaimed = null;
        List<string[]> titles = [];
        try
        {
            for (string[] names; titles.Count <= Limits.RowsAboveHeader && rows.MoveNext(); titles.Add(names))
            {
                names = rows.Cells.ToArray();
                if (names.Length < 2)
                {
                    continue;
                }

                var keys = Array.ConvertAll(names, Spelling.Key);
                var readings = tables.Select(table => new Header(table, rows.Cells.Line, names, keys, keyMap) { Titles = titles })
                    .OrderBy(each => -each.Fit).ToList();
                if (readings.Find(reading => reading.Complete) is { } complete)
                {
                    return Choose(complete, readings);
                }

                var claim = open?.Claim(rows.Cells.Line, names, titles, keyMap);
                if (claim?.Header is not null)
                {
                    return claim;
                }

                unclaimed = claim?.Fit > (unclaimed?.Fit ?? 0) ? claim : unclaimed;
                nearest = readings.Prepend(nearest).MaxBy(reading => (reading?.Near, reading?.Fit));
            }
        }
        catch (UnreadableException unreadable) when (nearest is not { Fit: >= 2 })
        {
            return new(null, unreadable.Line, unreadable.Message, unreadable is DamagedException);
        }
        catch (UnreadableException)
        {
            // The likely header above the unreadable line is the first thing to mend.
        }

        if (unclaimed is not null && nearest is not ({ Near: true } or { Fit: >= 3 }))
        {
            return unclaimed;
        }

        if (nearest is { Fit: >= 2 })
        {
            return Incomplete(nearest);
        }

        var ours = Say.List(tables.Where(table => !table.Published).Select(table => table.Name), "or");
        return titles.Count == 0
            ? new(null, 0, "It is empty; expected a header and rows.") { Brief = "It is empty." }
            : new(null, 0, new("No header was recognised.", Remedy.MapToKnownTable, ours)) { Brief = NotOurs };
    }

    private static HeaderFinding Choose(Header complete, List<Header> readings)
    {
        // Test readings with a mistyped window_start must not pass as deployments.
        if (readings.Find(other => other.Fit > complete.Fit && other.Near) is { } better)
        {
            return Incomplete(better);
        }

        return readings.Find(other => other != complete && other.Complete && other.Fit == complete.Fit) is { } rival
            ? new(null, complete.Line, $"The header fits both {complete.Table.Name} and {rival.Table.Name}. Split the table.", true, rival.Fit)
            : new(complete, complete.Line, Fit: complete.Fit);
    }

    private static HeaderFinding Incomplete(Header header) => new(
        null,
        header.Line,
        new(
            $"The header is not that of a known table. {header.DescribeMissing()}",
            header.Table.SampledAt is not null && header.LacksOnly(CommonColumns.Resource) ? Remedy.NameResource : Remedy.MapMissingColumn),
        header.Near,
        header.Fit)
    { Brief = NotOurs };
}
