namespace Ercot.Compliance.Domain.Tests.Properties;

public sealed class OracleTests
{
    private const int Histories = 300;

    [Fact]
    public void The_engine_decides_what_a_naive_hour_by_hour_walk_decides()
    {
        HashSet<string> seen = [];
        for (var seed = 0; seed < Histories; seed++)
        {
            var history = new RandomHistory(seed);
            var entries = Evaluation.Entries(history.Judge()).FindAll(entry => entry.At <= Oracle.End);
            foreach (var service in BuiltInRulebooks.Default.Services)
            {
                Assert.Equal(
                    new Oracle(history, service).Run().Select(verdict => (seed, service, verdict)),
                    entries.Where(entry => entry.Service == service)
                        .Select(entry => (seed, service, new Verdict(entry.At, entry.Label(), entry.ValidThrough))));
            }

            seen.UnionWith(entries.Select(entry => entry.Label()));
        }

        // The agreement means little unless the histories reach every rule. These two move no state and have their own tests.
        Assert.Equal(["incident/recall", "warning/not-assessed"], EntryNames.All.Except(seen));
    }
}
