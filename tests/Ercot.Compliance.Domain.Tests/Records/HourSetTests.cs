namespace Ercot.Compliance.Domain.Tests.Records;

public sealed class HourSetTests
{
    [Theory]
    [InlineData(-50, 1)]
    [InlineData(475_000, 1)]
    [InlineData((58 * HourBlock.Hours) - 50, 1)]
    [InlineData(400_000, 997)]
    public void It_behaves_as_a_sorted_set_of_hours(int origin, int spacing)
    {
        var (random, set, model) = (new Random(origin), HourSet.Empty, new SortedSet<int>());
        for (var round = 0; round < 500; round++)
        {
            var (added, removed) = (Some(random.Next(4)), Some(random.Next(40)));
            set = set.With(added, removed);
            model.UnionWith(added.Select(hour => hour.Number));
            model.ExceptWith(removed.Select(hour => hour.Number));

            var start = Some(1)[0].Start + Duration.FromMinutes(random.Next(-1, 2));
            var span = new Interval(start, start + Duration.FromMinutes(30 * spacing * random.Next(120)));
            var all = model.Select(number => new OperatingHour(number)).ToList();
            var inside = all.FindAll(hour => span.Contains(hour.Start));
            Assert.Equal(inside, set.In(span));
            Assert.All(Some(20), hour => Assert.Equal(model.Contains(hour.Number), set.Contains(hour)));
            Assert.Equal((inside.Count, all.Count), (set.Count(span), set.Count(new(null, null))));
            Assert.Equal(all.Count == 0 ? (null, null) : (all[0], all[^1]), (set.First(), set.Last()));
            Assert.Equal(HourSet.Empty.With(all, []), set);
        }

        OperatingHour[] Some(int count) => [.. Enumerable.Range(0, count).Select(_ => new OperatingHour(origin + (spacing * random.Next(100))))];
    }

    [Fact]
    public void Appending_shares_the_earlier_blocks_and_a_run_may_fill_a_block()
    {
        var years = HourSet.Empty.With(
            [.. Enumerable.Range(HourBlock.Hours - 1, HourBlock.Hours + 2).Select(number => new OperatingHour(number))], []);
        var appended = years.With([new((2 * HourBlock.Hours) + 1)], []);

        Assert.Same(years.Blocks[1], appended.Blocks[1]);
        Assert.Equal(HourBlock.Hours + 3, appended.Count(new(null, null)));
        Assert.Same(appended, appended.With([], [new(0)]));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [InlineData(1 + HourBlock.Hours, false)]
    public void Sets_are_equal_only_with_the_same_hours(int other, bool equal) =>
        Assert.Equal(equal, HourSet.Empty.With([new(1)], []).Equals(HourSet.Empty.With([new(other)], [])));
}
