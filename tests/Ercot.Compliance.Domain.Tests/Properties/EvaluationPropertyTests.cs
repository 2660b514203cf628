using System.Text.Json;
using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Reporting;
using Ercot.Compliance.Domain.Serialization;

namespace Ercot.Compliance.Domain.Tests.Properties;

public sealed class EvaluationPropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1000, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_order_of_arrival_and_repeats_change_nothing(int seed)
    {
        var (history, random, record) = (new RandomHistory(seed), new Random(seed), ResourceRecord.Empty);
        foreach (var facts in Arrivals(history.Facts))
        {
            record = record.With(facts.Distinct().ToDictionary(fact => fact.Key(), Fact? (fact) => fact));
        }

        foreach (var scores in Arrivals(history.Scores))
        {
            record = record with { Hours = record.Hours.With([.. scores.Distinct()], history.Rulebook) };
        }

        Assert.Equal(Whole(Evaluation.Entries(history.Judge())), Whole(Evaluation.Entries(Resource.From(record, history.Rulebook)!)));

        IEnumerable<T[]> Arrivals<T>(T[] all)
        {
            T[] repeated = [.. all, .. random.GetItems(all, all.Length)];
            random.Shuffle(repeated);
            return repeated.Chunk(random.Next(1, 30));
        }
    }

    [Theory]
    [InlineData("nodal", true)]
    [InlineData("nodal-2026", false)]
    public void Judging_again_after_hours_alone_gives_what_judging_everything_gives(string name, bool hoursMatter)
    {
        var rulebook = RulebookYaml.Parse($"name: mine\nextends: {name}\nin-force-from: 2019-01-01", "mine.yaml");
        var moved = 0;
        foreach (var (seed, under) in Enumerable.Range(1000, 20).Select(seed => (seed, seed % 2 == 0 ? BuiltInRulebooks.Find(name)! : rulebook)))
        {
            var (history, random) = (new RandomHistory(seed), new Random(seed));
            var after = history.Judge(under);

            // Since the earlier evaluation some hours have arrived, some were corrected and some voided.
            var scores = history.Scores.Where(_ => random.Next(3) > 0)
                .Select(score => random.Next(4) == 0 ? score with { DifferenceKw = 9000 } : score)
                .UnionBy(new RandomHistory(-seed - 1).Scores, score => score.Hour);
            var earlier = Evaluation.Entries(Resource.From(after.Record with { Hours = HourMarks.None.With([.. scores], under) }, under)!);
            var whole = Whole(Evaluation.Entries(after));

            Assert.Equal(whole, Whole(Evaluation.AfterHours(after, earlier)));
            moved += whole == Whole(earlier) ? 0 : 1;
        }

        Assert.Equal(hoursMatter, moved > 0);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_history_as_of_a_day_is_a_prefix_of_the_whole(int seed)
    {
        var resource = new RandomHistory(seed).Judge();
        var entries = Evaluation.Entries(resource);

        Assert.Distinct(entries.Select(entry => entry.Id));
        foreach (var entry in new Random(seed).GetItems(entries.ToArray(), 10))
        {
            foreach (var day in new[] { entry.At.Day().PlusDays(-1), entry.At.Day() })
            {
                Assert.Equal(
                    Whole(entries.Where(other => other.Service == entry.Service && other.At < day.End())),
                    Whole(Evaluation.AsOf(resource, entry.Service, day).Entries));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_monthly_reports_list_each_incident_warning_and_disqualification_once(int seed)
    {
        var resource = new RandomHistory(seed).Judge();
        var entries = Evaluation.Entries(resource).FindAll(entry => entry.Kind is EntryKind.Incident or EntryKind.Warning or EntryKind.Disqualified);
        var reported = entries.SelectMany(entry => new[] { entry.At.Month().PlusMonths(-1), entry.At.Month() }).Distinct()
            .Select(month => MonthlyReports.Build([resource], resource.Rulebook, month, RandomHistory.LastDay))
            .SelectMany(report => report.Incidents.Concat(report.Warnings).Concat(report.Disqualifications));

        Assert.Equal(entries.Select(entry => entry.Id).Order(), reported.Select(row => row.Id).Order());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_mix_of_the_least_and_greatest_values_that_a_rulebook_accepts_gives_consistent_answers(int seed)
    {
        var random = new Random(seed);
        var parameters = BuiltInRulebooks.Default.Parameters.OrderBy(pair => pair.Key).Select(pair =>
        {
            var extremes = pair.Value.Unit switch
            {
                "percent" => pair.Value.Value > 100 ? "100 200" : "0.001 100",
                "MW" or "seconds" => "0 100000",
                "years" => "1 100",
                _ => "1 1000",
            };
            var values = random.GetItems(extremes.Split(' '), 2);
            return $"  {pair.Key.Name()}: {{ value: {values[0]}, unit: {pair.Value.Unit}, changes: [{{ from: 2020-07-15, value: {values[1]} }}] }}";
        });
        var rulebook = RulebookYaml.Parse($"name: extreme\nextends: nodal\nparameters:\n{string.Join('\n', parameters)}", "extreme.yaml");
        var (resource, day) = (new RandomHistory(seed).Judge(rulebook), Day("2025-03-15"));

        Assert.All(BuiltInRulebooks.Default.Services.Select(service => Evaluation.AsOf(resource, service, day)), standing =>
        {
            var (status, outlook) = (ServiceStatus.Of(standing, day), ExemptionOutlook.Of(standing, day));
            Assert.Equal(status.State.IsActive(), status.DaysLeft >= 0);
            Assert.Equal(outlook.Eligible, outlook.Missing is null);
        });
    }

    private static string Whole(IEnumerable<Entry> entries) => JsonSerializer.Serialize(entries, Json.Output);
}
