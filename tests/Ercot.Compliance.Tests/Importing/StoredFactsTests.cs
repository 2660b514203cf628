using System.Text.Json;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Serialization;

namespace Ercot.Compliance.Tests.Importing;

public sealed class StoredFactsTests
{
    [Fact]
    public void Ordinary_deployments_are_packed_and_every_fact_reads_back_with_its_digits_and_in_its_place()
    {
        var plain = new Deployment(At("2024-05-06T14:00:07"), Service.Nonspin) { Minute30 = new(-0.50m, 999_999.999_999_999_999m) };
        FactList facts =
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

        var json = JsonSerializer.Serialize(facts, StoredJson.Options);

        Assert.Equal("SOOOOOS", string.Concat(JsonElement.Parse(json).EnumerateArray().Select(item => $"{item.ValueKind}"[0])));
        Assert.Equal(
            JsonSerializer.Serialize(facts, Json.Output),
            JsonSerializer.Serialize(JsonSerializer.Deserialize<FactList>(json, StoredJson.Options), Json.Output));
    }

    [Fact]
    public void Deployments_stay_packed_while_hours_are_appended()
    {
        var registered = ResourceDocument.Empty("resource/UNIT_7").Apply(
            [new FactRecorded(new Registration("UNIT_7", "QALPHA", ResourceKind.Generation, new(2024, 1, 1)), new("1.csv", 2))],
            BuiltInRulebooks.Default);
        var facts = new FactList(registered.Record.Facts.ButDeployments, () => throw new InvalidOperationException("Unpacked."));
        var before = registered with { Record = registered.Record with { Facts = facts } };

        var after = before.Apply(
            [HoursScored.Of("2.csv", false, [new(OperatingHour.Containing(At("2024-05-06T14:00")), 9000, 2)])], BuiltInRulebooks.Default);

        Assert.Contains(after.Entries, entry => entry.Reason == Reason.RegulationMonth);
        Assert.Null(ResourceRow.Of(after, before).Facts);
    }

    [Fact]
    public void Hours_read_back_the_same_across_blocks_and_gaps()
    {
        int[] numbers = [-1, 0, 2, 3, 4, 200, HourBlock.Hours - 1, HourBlock.Hours, (3 * HourBlock.Hours) + 5];
        var hours = HourSet.Empty.With([.. numbers.Select(number => new OperatingHour(number))], []);

        var read = JsonSerializer.Deserialize<HourSet>(JsonSerializer.Serialize(hours, StoredJson.Options), StoredJson.Options)!;

        Assert.Equal(numbers, read.In(new(null, null)).Select(hour => hour.Number));
    }

    [Fact]
    public void A_withdrawal_finds_its_fact_even_if_the_Central_offset_of_that_day_has_since_been_changed()
    {
        var fact = new Deployment(At("2024-05-06T14:00"), Service.Rrs);
        var document = ResourceDocument.Empty("resource/UNIT_7").Apply(
            [new FactRecorded(fact, new("1.csv", 2)), new FactVoided("deployment/rrs/2024-05-06T13:00:00-06:00")], BuiltInRulebooks.Default);

        Assert.Equal((0, fact), (document.Record.Facts.Count, document.Voided.Single()));
    }

    [Fact]
    public void Stored_numbers_keep_their_meaning()
    {
        Assert.Equal("Regulation Rrs Nonspin Ecrs", ByNumber<Service>());
        Assert.Equal("Generation ControllableLoad Load Storage DcTie", ByNumber<ResourceKind>());
        Assert.Equal(
            "Passed Failed NoLimit NotCurtailed Offline Testing Startup UnderLsl ForcedOutage EmergencyBasePoints ForcedDerate LinksDown "
            + "AbnormalOperations AtSnapshot AfterDeployment NotReleased InGroup", ByNumber<Mark>());
        Assert.Equal(
            "LowMw MiddleMw HighMw LowPercent MiddlePercent HighPercent NoFrequency UsualGovernor AwardedLowMw AwardedMiddleMw AwardedHighMw "
            + "AwardedLowPercent AwardedMiddlePercent AwardedHighPercent ExcludedByFact", ByNumber<Trait>());

        static string ByNumber<T>() where T : struct, Enum =>
            string.Join(' ', Enumerable.Range(0, Enum.GetValues<T>().Length).Select(number => Enum.GetName(typeof(T), number)));
    }

    [Fact]
    public void No_event_stores_a_computed_property()
    {
        var options = StoredJson.Options;
        var (seen, computed) = (new HashSet<Type>(), new List<string>());
        EventNames.All.Keys.ToList().ForEach(Visit);

        Assert.Contains(typeof(DispatchFinding), seen);
        Assert.Empty(computed);

        void Visit(Type type)
        {
            if (seen.Add(type) && options.GetTypeInfo(type) is var info)
            {
                var written = info.Properties.Where(property => property.Get is not null).ToList();
                computed.AddRange(
                    written.Where(property => property is { Set: null, AssociatedParameter: null }).Select(property => $"{type}.{property.Name}"));
                written.Select(property => property.PropertyType).Concat(type.GenericTypeArguments).Append(info.ElementType).OfType<Type>()
                    .Concat(info.PolymorphismOptions?.DerivedTypes.Select(derived => derived.DerivedType) ?? []).ToList().ForEach(Visit);
            }
        }
    }
}
