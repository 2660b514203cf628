using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Sheets;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Rows;

/// <summary>What a historian's file says before its first sample, in titles, the header and the rows just below: its units and its clock.</summary>
internal sealed class Preamble
{
    private static readonly string[] UnitLabels = ["unit", "units", "uom", "engunits", "engineeringunits", "eu"];
    private static readonly string[] OtherLabels = ["description", "descriptor", "type", "datatype", "numberofvalues"];

    private readonly TableRows rows;
    private readonly RowSource source;
    private readonly List<string[]> below = [];

    /// <summary>Leaves the source just before its first sample.</summary>
    public Preamble(TableRows rows, RowSource source)
    {
        (this.rows, this.source) = (rows, source);
        while (below.Count < Limits.RowsAboveHeader && source.MoveNext())
        {
            var cells = source.Cells.ToArray();
            if (!Explains(cells))
            {
                (source.Held, FirstRow) = (true, cells);
                break;
            }

            below.Add(cells);
        }
    }

    public string[] FirstRow { get; } = [];

    /// <summary>Such as "Time, Value, Time, Value" under the names of tags.</summary>
    public string[] SecondHeader => below.Find(IsHeader) ?? [];

    /// <summary>Every unit that the file gives a column. A name's "MW" often means no more than "power", so it is not among them.</summary>
    /// <param name="name">The part of the header that may hold a unit.</param>
    public List<Unit> UnitsOf(int position, string name)
    {
        var (rest, bracketed) = Units.Bracketed(name);
        var inName = Units.InName(rest).Unit;
        var inRows = rows.Row.Header.Titles.Concat(below).Where(cells => position < cells.Length && IsUnits(cells))
            .Select(cells => Units.Find(cells[position]) ?? (below.Contains(cells) ? Units.Other(cells[position]) : null));
        List<Unit> units = [.. inRows.Append(bracketed).Append(inName == Units.Mw ? null : inName).OfType<Unit>().Distinct()];
        return units.Count > 0 ? units : [.. Titles().Select(Units.InTitle).OfType<Unit>().Distinct()];
    }

    /// <summary>Settles the clock and the order of day and month for the times at these positions.</summary>
    public void Survey(List<int> times)
    {
        if (times.Count == 0)
        {
            return;
        }

        var header = rows.Row.Header;
        var names = below.Prepend(header.Names).SelectMany(cells => times.Select(cells.ElementAtOrDefault)).OfType<string>()
            .Where(name => name != "timestamp").ToList();
        var named = Zone(names, isHeader: true) ?? Zone(Titles().Concat(below.Select(Line)), isHeader: false);
        if (named is not null && rows.Times.Adopt(named) is { } told && IsBare(times))
        {
            rows.Warnings.Add(new Fault(new(rows.File, header.Line), null, null, told));
        }

        if (rows.Times.DayFirst is null && times.Any(position => MayBeDayFirst(FirstRow.ElementAtOrDefault(position))))
        {
            var shown = (source.Preview() is { } top ? source.Glimpses().Prepend(top) : []).SelectMany(part => Orders(part, times)).ToHashSet();
            rows.Times.DayFirst = shown.Contains(DateOrder.DayFirstShown) && !shown.Contains(DateOrder.MonthFirstShown) ? true : null;
        }
    }

    private static bool Explains(string[] cells)
    {
        var (first, label) = (cells.First(cell => cell != ""), Spelling.Key(cells[0]));
        return OtherLabels.Contains(label) || (!cells.Any(cell => cell is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..])
            && (IsUnits(cells) || IsHeader(cells) || Asides.IsRemark(first) || cells.All(cell => cell is "" or "-")
                || cells.All(cell => cell == "" || ZoneNames.In(cell, isHeader: true) is not null)));
    }

    private static bool IsHeader(string[] cells) => TimeNames.Rate(cells[0]) > 0;

    private static bool IsUnits(string[] cells) => cells.Length > 1 && !OtherLabels.Contains(Spelling.Key(cells[0]))
        && (UnitLabels.Contains(Spelling.Key(cells[0])) || cells.Any(cell => Units.Find(cell) is { Name: not ("A" or "V") }));

    private static NamedZone? Zone(IEnumerable<string> texts, bool isHeader) =>
        ZoneNames.Agreed([.. texts.Select(text => ZoneNames.In(text, isHeader)).OfType<NamedZone>()]);

    private static string Line(string[] cells) => string.Join(' ', cells).Trim();

    private static bool MayBeDayFirst(string? text) => text is [>= '0' and <= '9', ..] && text.AsSpan().IndexOfAny('/', '.', '-') is 1 or 2
        && !(Stamps.Parse(text, null, out var stamp) == StampProblem.None && stamp.Order == DateOrder.MonthFirstShown);

    private static HashSet<DateOrder> Orders(RowSource part, List<int> times)
    {
        HashSet<DateOrder> orders = [];
        try
        {
            while (part.MoveNext())
            {
                foreach (var position in times)
                {
                    Stamps.Parse(part.Cells[position], null, out var stamp);
                    orders.Add(stamp.Order);
                }
            }
        }
        catch (UnreadableException)
        {
            // A glimpse can start or end inside a quoted cell.
        }

        return orders;
    }

    private IEnumerable<string> Titles() => rows.Row.Header.Titles.Select(Line);

    private bool IsBare(List<int> times) =>
        times.Any(position => Stamps.Parse(FirstRow.ElementAtOrDefault(position), true, out var stamp) != StampProblem.None || stamp.IsBare);
}
