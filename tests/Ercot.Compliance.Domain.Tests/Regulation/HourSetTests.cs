using Ercot.Compliance.Domain.Regulation;

namespace Ercot.Compliance.Domain.Tests.Regulation;

public sealed class HourSetTests
{
    [Theory]
    [InlineData(-50)]
    [InlineData(475_000)]
    public void It_behaves_as_a_sorted_set_of_hours(int origin)
    {
        var (random, set, model) = (new Random(origin), HourSet.Empty, new SortedSet<int>());
        for (var round = 0; round < 500; round++)
        {
            var (added, removed) = (Some(random.Next(4)), Some(random.Next(40)));
            set = set.With(added, removed);
            model.UnionWith(added.Select(hour => hour.Number));
            model.ExceptWith(removed.Select(hour => hour.Number));

            var start = Some(1)[0].Start + Duration.FromMinutes(random.Next(-1, 2));
            var span = new Interval(start, start + Duration.FromMinutes(30 * random.Next(120)));
            var all = model.Select(number => new OperatingHour(number)).ToList();
            var inside = all.FindAll(hour => span.Contains(hour.Start));
            Assert.Equal(inside, set.In(span));
            Assert.Equal((inside.Count, all.Count), (set.Count(span), set.Count(new(null, null))));
            Assert.Equal(all.Count == 0 ? (null, null) : (all[0], all[^1]), (set.First(), set.Last()));
            Assert.Equal(HourSet.Empty.With(all, []), set);
        }

        OperatingHour[] Some(int count) => [.. Enumerable.Range(0, count).Select(_ => new OperatingHour(origin + random.Next(100)))];
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    [InlineData(9, false)]
    public void Sets_are_equal_only_with_the_same_hours(int other, bool equal) =>
        Assert.Equal(equal, HourSet.Empty.With([new(1)], []).Equals(HourSet.Empty.With([new(other)], [])));
}
