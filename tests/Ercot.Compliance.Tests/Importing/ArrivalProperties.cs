using System.Text.Json;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Queries;

namespace Ercot.Compliance.Tests.Importing;

/// <summary>Random histories, each replayed from its seed.</summary>
public sealed class ArrivalProperties
{
    private static readonly string Fleet = Resources("GEN_1,QALPHA,generation,2020-01-01", "GEN_2,QBRAVO,storage,2020-01-01");

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task Order_repeats_and_corrected_mistakes_change_nothing_and_the_projection_equals_a_replay(int seed)
    {
        var random = new Random(seed);
        var rows = History(random);
        await using var whole = await TestLedger.CreateAsync("2025-06-01");
        await whole.ImportAsync(Files(rows).Append(Fleet));

        await using var piecemeal = await TestLedger.CreateAsync("2025-06-01");
        await piecemeal.ImportAsync(Fleet, Hours("GEN_1,2022-02-02,2,99"), RrsDeployment("GEN_2", "2022-02-02T02:00", 0));
        var repeated = rows.Concat(rows.Where(_ => random.Next(3) == 0)).ToArray();
        random.Shuffle(repeated);
        foreach (var piece in repeated.Chunk(repeated.Length / 6))
        {
            await piecemeal.ImportAsync(Files(piece));
        }

        await piecemeal.CorrectAsync(Hours("GEN_1,2022-02-02,2,98"));
        await piecemeal.RunAsync(new VoidFact("GEN_1", "hour/2022-02-02/2", "A mistake"));
        await piecemeal.RunAsync(new VoidFact("GEN_2", "deployment/rrs/2022-02-02", "A mistake"));

        Assert.Contains(await whole.HistoryAsync(), entry => entry.Contains("disqualified/", StringComparison.Ordinal));
        Assert.Equal(await AnswersAsync(whole), await AnswersAsync(piecemeal));
        Assert.Empty((await Verification.RunAsync(piecemeal.Database, null, Cancellation)).Findings);
    }

    private static Task<string> AnswersAsync(TestLedger ledger) => ledger.AskAsync(async view => JsonSerializer.Serialize(
        new object[]
        {
            await view.HistoryAsync(ledger.Today, [], null, Cancellation),
            await view.StatusAsync(new(Day("2024-11-03")), Cancellation),
            await view.ExemptionAsync(ledger.Today, Cancellation),
        },
        Json.Output));

    private static IEnumerable<string> Files(IEnumerable<(string Header, string Row)> rows) =>
        rows.GroupBy(row => row.Header, row => row.Row).Select(table => Csv(table.Key, table));

    private static List<(string Header, string Row)> History(Random random)
    {
        string[] events =
            ["test-passed", "test-passed", "test-failed", "retest-requested", "qualification-carried", "provisional-granted", "disqualified"];
        List<(string, string)> rows = [];
        foreach (var resource in new[] { "GEN_1", "GEN_2" })
        {
            for (var day = Day("2024-01-01"); day < Day("2025-01-01"); day = day.PlusDays(random.Next(1, 5)))
            {
                var start = $"{resource},{day.Iso()}";
                rows.AddRange(Enumerable.Range(8, 3).Select(hour =>
                    ("resource,operating_day,hour_ending,difference_mw", $"{start},{hour},{(random.Next(12) == 0 ? 7 : 1)}")));
                rows.AddRange(Enumerable.Range(0, random.Next(4) == 0 ? 5 : 0).Select(sample =>
                    ("resource,timestamp,expected_mw,actual_mw", $"{start}T20:0{sample / 3}:{sample}0,50,{44 + random.Next(13)}")));
                if (random.Next(4) == 0)
                {
                    rows.Add(
                        ("resource,at,event,service",
                            $"{start},{events[random.Next(events.Length)]},{(random.Next(2) == 0 ? "rrs" : "regulation")}"));
                }

                if (random.Next(5) == 0)
                {
                    rows.Add(("resource,at,service,reversed_5,expected_mw_10,actual_mw_10", $"{start},rrs,Y,100,{99 + random.Next(8)}"));
                }
            }
        }

        return rows;
    }
}
