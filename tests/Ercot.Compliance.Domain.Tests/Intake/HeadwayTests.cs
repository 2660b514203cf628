using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Tests.Intake;

public sealed class HeadwayTests
{
    [Theory]
    [InlineData(2_000_000, 25, 100L, 2, "Reading a.csv: 25%, 2,000,000 rows, 1,000,000/s, 6 s left")]
    [InlineData(2_000_000, 1, 100L, 4, "Reading a.csv: 1%, 2,000,000 rows, 500,000/s, 7 min left")]
    [InlineData(2_000_000, 25, 100L, 0, "Reading a.csv: 25%, 2,000,000 rows")]
    [InlineData(0, 3 << 20, null, 2, "Reading a.csv: 3 MB")]
    [InlineData(0, 0, null, 0, "Reading a.csv")]
    public void It_gives_rows_rate_and_time_left_as_far_as_they_are_known(long rows, long bytes, long? size, int seconds, string said) =>
        Assert.Equal(said, Headway.Reading("a.csv", rows, bytes, size).InWords(Duration.FromSeconds(seconds)));
}
