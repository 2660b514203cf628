using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>Gathers what the checks assess and find for one Resource, or for one QSE as a whole.</summary>
internal sealed class CheckLog(string? resource, string qse)
{
    private readonly int[] assessed = new int[DispatchChecks.All.Length];
    private readonly Dictionary<(DispatchCheck, Product?, int Part), DispatchFinding> findings = [];

    public IEnumerable<DispatchFinding> Findings =>
        findings.Values.OrderBy(finding => finding.Check).ThenBy(finding => finding.Product).ThenBy(finding => finding.First);

    public Dictionary<DispatchCheck, int> Assessed =>
        DispatchChecks.All.Where(check => assessed[(int)check] > 0).ToDictionary(check => check, check => assessed[(int)check]);

    public void Assess(DispatchCheck check, int count = 1) => assessed[(int)check] += count;

    /// <param name="part">Findings of different parts are kept apart, so that some can be cleared later.</param>
    public void Flag(DispatchCheck check, Product? product, Instant at, decimal? mw, string explanation, Source source, int part = 0) =>
        Add(new(resource, qse, check, product, 1, at, at, Kilowatts.Rounded(mw), at, explanation, source.File, source.Line), part);

    public void Add(DispatchFinding finding, int part = 0)
    {
        var (key, own) = ((finding.Check, finding.Product, part), finding with { Resource = resource, Qse = qse });
        findings[key] = findings.TryGetValue(key, out var earlier) ? earlier.Merge(own) : own;
    }
}
