using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Tests.Importing;

public sealed class SampleBlockTests
{
    [Theory]
    [InlineData(1L, 500, true)]
    [InlineData(1_000_000L, 500, false)]
    [InlineData(Sample.MicrowattsPerMw, 500, true)]
    [InlineData(1L, 1, true)]
    public void Packed_samples_come_back_exactly(long unit, int count, bool withConditions)
    {
        var (random, most) = (new Random(7), 1_000_000 * Sample.MicrowattsPerMw / unit);
        MeteredSample[] rows =
        [
            .. Enumerable.Range(0, count).Select(i => new MeteredSample(
                new(1_700_000_000_000 + (i * 4001L), Power(), Power(), random.Next(2) == 0, random.Next())
                {
                    HeldMilliseconds = random.Next(4001),
                    CarriedMilliseconds = random.Next(2) * random.Next(),
                },
                !withConditions ? default : new()
                {
                    FrequencyMicrohertz = random.Next(2) * random.Next(55_000_000, 65_000_000),
                    Status = new[] { null, "ON", "ONTEST", "É" }[random.Next(4)],
                    HslMicrowatts = Maybe(Power()),
                    LslMicrowatts = Maybe(0L),
                    BasePointMicrowatts = Maybe(Power()),
                    RegulationAwarded = Maybe(random.Next(2) == 0),
                    NotToExceed = Maybe(random.Next(2) == 0),
                },
                "file")),
        ];

        Assert.Equal(rows, new SampleBlock(SampleBlock.Of(rows).Bytes).Rows("file"));

        long Power() => random.NextInt64(-most, most) * unit;

        T? Maybe<T>(T value) where T : struct => random.Next(3) == 0 ? null : value;
    }

    /// <summary>These bytes are part of the ledger's format.</summary>
    [Fact]
    public void A_stored_block_keeps_its_meaning()
    {
        const string stored = "Ag0BAk9OgOCUpvhmoB8FAwCAAgOAgKrOk4wJAIDglamG7wiAkN+50NQEBQMAgAEDAgEFAwCAAQMEBQUDAIACAwCgHwUDAIACAwD6AQUDAIACA8"
            + "DjmTng8cwcBQMAgAEDAgEFAwCAAQMuCQUDAIACA4CA6YOx3hYAgMDK84SjAgCAgKrOk4wJAA==";
        var rows = new SampleBlock(Convert.FromBase64String(stored)).Rows("f");

        Assert.Equal(
            [
                "2 0 0 [2026-01-15T10:00:00-06:00: expected 20 MW, actual 19.5 MW, 59.98 Hz, ON, HSL 50 MW, LSL 5 MW, "
                + "Base Point 20 MW, a Regulation award]",
                "7 4000 250 [2026-01-15T10:00:04-06:00: expected 20 MW, actual -1 MW, not regulating, no instruction not to exceed]",
            ],
            rows.Select(row => $"{row.Sample.Line} {row.Sample.HeldMilliseconds} {row.Sample.CarriedMilliseconds} {row}"));
    }
}
