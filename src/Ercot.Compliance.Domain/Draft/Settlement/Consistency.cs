using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>A row of a settlement table, which knows its place so that a refusal can name it.</summary>
internal abstract record SettlementRow
{
    public Source Source { get; init; }
}

/// <summary>Checks across rows.</summary>
internal static class Consistency
{
    /// <summary>Names match whatever their letter case.</summary>
    public static string Folded(this string name) => name.ToUpperInvariant();

    public static void RequireSettlement(this Rulebook rulebook)
    {
        if (!rulebook.Applies(Rule.Settlement))
        {
            throw new RefusedException($"The settlement formulas are those of the draft behind nodal. The rulebook {rulebook.Name} has none.");
        }
    }

    public static void Refuse(this FaultList faults, SettlementRow row, string? column, string problem) =>
        faults.Add(new Fault(row.Source, column, null, problem));

    /// <summary>A row given twice would be counted twice.</summary>
    public static void RefuseRepeats<T>(this FaultList faults, IEnumerable<T> rows, Func<T, string> identity) where T : SettlementRow
    {
        foreach (var same in rows.GroupBy(identity, StringComparer.OrdinalIgnoreCase).Where(same => same.Count() > 1))
        {
            faults.Refuse(same.ElementAt(1), null, $"{same.Key} is given twice. The first is at {same.First().Source}.");
        }
    }
}
