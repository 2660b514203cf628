using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>A calendar year's tests without retests: 8.1.1.2(6). Those not assessed are counted apart and are in no other figure.</summary>
/// <param name="MetPercent">Null, as is the share that missed, when no test was assessed.</param>
/// <param name="ShortfallMw">Null when the shortfall of a failed test is not known.</param>
internal sealed record YearSummary(
    int Year, int Tests, int Resources, decimal TestedMw, int Met, int Missed, decimal? MetPercent, decimal? MissedPercent, decimal? ShortfallMw,
    int NotAssessed)
{
    public static YearSummary Of(int year, IEnumerable<JudgedTest> testsOfYear)
    {
        var first = testsOfYear.Where(test => !test.Retest).ToList();
        var judged = first.FindAll(test => test.Result != Result.NotAssessed);
        var met = judged.Count(test => test.Result == Result.Pass);
        return new(
            year, judged.Count, judged.DistinctBy(test => test.Resource).Count(), judged.Sum(test => test.HslMw), met, judged.Count - met,
            Share(met), Share(judged.Count - met),
            judged.Exists(test => test.ShortfallMw is null) ? null : judged.Sum(test => test.ShortfallMw), first.Count - judged.Count);

        decimal? Share(int count) => judged.Count == 0 ? null : Say.Percent(count, judged.Count);
    }
}
