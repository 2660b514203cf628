using System.Collections.Immutable;
using System.Text.Json;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Tests.Importing;

public sealed class StoredFactsTests
{
    [Fact]
    public void Ordinary_deployments_are_packed_and_every_fact_reads_back_with_its_digits_and_in_its_place()
    {
        var plain = new Deployment(At("2024-05-06T14:00:07"), Service.Nonspin) { Minute30 = new(-0.50m, 999_999.999_999_999_999m) };
        ImmutableArray<Fact> facts =
        [
            plain,
            new Deployment(At("1969-05-06"), Service.Rrs) { Minute5 = new(null, null, true), Minute10 = new(0.000m, null), FromTelemetry = true },
            plain with { InstructedMw = 1, BaselineMw = 2.0m, LoadMw = 3.25m, ScheduleUpdateSeconds = 61 },
            new ResourceEvent(At("2024-05-07"), EventName.TestPassed, Service.Rrs),
            plain with { At = plain.At + Duration.FromMilliseconds(1) },
            plain with { LoadMw = 1m / 3 },
            plain with { Minute10 = new(1e15m, 0) },
            plain with { Retest = true },
            plain,
        ];

        var json = JsonSerializer.Serialize(facts, LedgerStore.Json);

        Assert.Equal("SOOOOOS", string.Concat(JsonElement.Parse(json).EnumerateArray().Select(item => $"{item.ValueKind}"[0])));
        Assert.Equal(
            JsonSerializer.Serialize(facts, Json.Output),
            JsonSerializer.Serialize(JsonSerializer.Deserialize<ImmutableArray<Fact>>(json, LedgerStore.Json), Json.Output));
    }

    [Fact]
    public void A_withdrawal_finds_its_fact_even_if_the_Central_offset_of_that_day_has_since_been_changed()
    {
        var fact = new Deployment(At("2024-05-06T14:00"), Service.Rrs);
        var document = ResourceDocument.Empty("resource/UNIT_7").Apply(
            [new FactRecorded(fact, new("1.csv", 2)), new FactVoided("deployment/rrs/2024-05-06T13:00:00-06:00")], BuiltInRulebooks.Default);

        Assert.Equal((0, fact), (document.Record.Facts.Length, document.Voided.Single()));
    }
}
