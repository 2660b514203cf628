using System.Text.Json;
using Ercot.Compliance.Domain.Serialization;

namespace Ercot.Compliance.Domain.Tests.Text;

public sealed class WordingTests
{
    [Theory]
    [InlineData(48, 49, "97.96%")]
    [InlineData(49, 50, "98%")]
    [InlineData(2, 3, "66.67%")]
    [InlineData(97_999, 100_000, "97.99%")]
    [InlineData(97_499, 100_000, "97.49%")]
    [InlineData(99_999, 100_000, "99.99%")]
    [InlineData(98_004, 100_000, "98%")]
    [InlineData(-1, 4, "-25%")]
    public void A_share_is_rounded_but_never_up_to_a_mark(int part, int whole, string share) => Assert.Equal(share, Say.Share(part, whole));

    [Theory]
    [InlineData("", "")]
    [InlineData("a", "a")]
    [InlineData("ab", "a and b")]
    [InlineData("abc", "a, b and c")]
    public void A_list_reads_as_English(string letters, string list) => Assert.Equal(list, Say.List(letters.Select(letter => $"{letter}")));

    [Theory]
    [InlineData("unit7", "UNIT_7")]
    [InlineData("UNTI_12", "UNIT_12")]
    public void The_nearest_name_ignores_case(string typed, string nearest) =>
        Assert.Equal(nearest, Nearest.To(typed, ["UNIT_12", "UNIT_7", "LD_7"]));

    [Fact]
    public void JSON_has_snake_case_names_kebab_case_values_and_Central_offsets()
    {
        Fact fact = new ResourceEvent(At("2024-04-01"), EventName.QseChanged, null) { Qse = "QBRAVO", CapabilityDemonstrated = true };
        var json = JsonSerializer.Serialize(fact, Json.Output);

        Assert.Contains("\"at\": \"2024-04-01T00:00:00-05:00\"", json);
        Assert.Contains("\"event\": \"qse-changed\"", json);
        Assert.Contains("\"capability_demonstrated\": true", json);
        Assert.Equal(fact, JsonSerializer.Deserialize<Fact>(json, Json.Output));
    }
}
