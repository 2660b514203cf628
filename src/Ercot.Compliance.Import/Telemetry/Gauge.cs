using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>What a cell comes to: a whole number such as microwatts, no value, or a problem. The default is no value.</summary>
/// <param name="IsSentinel">It is written as one. If it has a value too, that stands only where the Resource's other values bear it out.</param>
internal readonly record struct Reading(long? Value, bool IsSentinel = false, Message? Problem = null)
{
    public static Reading Refused(Message problem) => new(null, Problem: problem);
}

/// <summary>Turns the numbers of one column or tag into microwatts.</summary>
/// <param name="unit">Null where nothing gives one, so that a cell may.</param>
internal sealed class Gauge(Unit? unit, decimal scale = 1, decimal? missing = null, int mostMw = Limits.Mw)
{
    private const decimal LargestNumber = 1e15m;

    /// <summary>From a number to MW.</summary>
    public decimal Factor { get; } = (unit?.Mw ?? 1) * scale;

    /// <summary>What is wrong with all that is said of a column's unit, if anything.</summary>
    public static Message? Doubt(IEnumerable<Unit> said) => said.Distinct().ToList() switch
    {
        var units when units.Find(each => each.Mw is null) is { } other => $"Expected MW, kW or W, and this is in {other.Name}.",
        [_, _, ..] units => $"Its unit is given as both {Say.List(units.Select(each => each.Name))}. Correct the one that is wrong.",
        _ => default(Message),
    };

    /// <summary>The number in a cell that is not a mark of a bad value, and the unit that follows it.</summary>
    public static (decimal? Number, Unit? Unit) Written(Row row, Column column)
    {
        var text = row[column];
        var said = Units.TakeFrom(ref text);
        return (row.Number(column, text), said);
    }

    /// <summary>A bad cell is refused, and has no value.</summary>
    /// <param name="rowUnit">From a column of units.</param>
    public Reading Read(Row row, Column column, Unit? rowUnit)
    {
        if (Words.MarksBadSample(row[column]) || Sentinels.IsVast(row[column]))
        {
            return new(null, IsSentinel: Sentinels.IsVast(row[column]));
        }

        var (number, said) = Written(row, column);
        var reading = number is null ? default
            : said is not null && rowUnit is not null && said != rowUnit ? Reading.Refused(Doubt([said, rowUnit])!)
            : Read(number.Value, said ?? rowUnit);
        return reading.Problem is { } problem ? row.Refused<Reading>(column, problem) : reading;
    }

    public Reading Read(decimal number, Unit? said)
    {
        if (said is not null && (said.Mw is null || (unit is not null && said != unit)))
        {
            return Reading.Refused(Doubt([unit ?? said, said])!);
        }

        if (number == missing)
        {
            return default;
        }

        var factor = said is null ? Factor : said.Mw!.Value * scale;
        var mw = factor == 1 || Math.Abs(number) > LargestNumber ? number : number * factor;
        if (Sentinels.Has(number))
        {
            return new(Sentinels.MayBeTrue(factor, mw) ? Sample.ToMicrowatts(mw) : null, IsSentinel: true);
        }

        return Math.Abs(mw) <= mostMw ? new(Sample.ToMicrowatts(mw)) : Reading.Refused(
            $"Expected at most {mostMw:N0} MW either way."
            + (mostMw < Limits.Mw ? " If it is in kW or W, or stands for no value, say so in the tags table, as unit or missing." : ""));
    }
}
