using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>
/// How many runs had an error of each size, in steps of half a MW and half a percent. It holds no mark, so any rulebook can judge it.
/// It is stored as text: "2:5:40" is forty runs from 1 MW to under 1.5, and from 2.5% to under 3.
/// </summary>
internal static class ErrorSpread
{
    private const int StepsPerUnit = 2;

    /// <summary>The step of every error of 20 or more.</summary>
    private const int LastStep = 20 * StepsPerUnit;

    public static (int Mw, int Percent) CellOf(DeploymentError error) => (Step(error.Mw), error.Mw == 0 ? 0 : Step(error.Percent ?? LastStep));

    public static string Write(IEnumerable<KeyValuePair<(int Mw, int Percent), int>> counts) =>
        string.Join(' ', counts.OrderBy(count => count.Key).Select(count => $"{count.Key.Mw}:{count.Key.Percent}:{count.Value}"));

    /// <summary>The nearest mark at or under this one that the steps can tell.</summary>
    public static decimal Usable(decimal mark) => (decimal)Step(mark) / StepsPerUnit;

    /// <summary>The runs whose error was under either mark.</summary>
    public static int CountUnder(string spread, decimal percent, decimal mw) => spread.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(cell => Array.ConvertAll(cell.Split(':'), int.Parse))
        .Where(cell => cell[0] < Step(mw) || cell[1] < Step(percent))
        .Sum(cell => cell[2]);

    private static int Step(decimal size) => (int)Math.Min(LastStep, size * StepsPerUnit);
}
