using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Records;

/// <summary>
/// An immutable set of hours, in blocks of about a year. A change copies only the blocks that it touches, so appending a day costs
/// the same after ten years. Neither end holds an empty block.
/// </summary>
internal sealed record HourSet(int FirstBlock, HourBlock[] Blocks)
{
    public static HourSet Empty { get; } = new(0, []);

    private int Start => FirstBlock * HourBlock.Hours;

    private int End => (FirstBlock + Blocks.Length) * HourBlock.Hours;

    public bool Contains(OperatingHour hour) => BlockAt(HourBlock.Of(hour.Number)).Contains(hour.Number & (HourBlock.Hours - 1));

    public OperatingHour? First() => Blocks.Length == 0 ? null : new(Start + Blocks[0].Bounds[0]);

    public OperatingHour? Last() => Blocks.Length == 0 ? null : new(End - HourBlock.Hours + Blocks[^1].Bounds[^1] - 1);

    /// <summary>The hours that start inside the span, in order.</summary>
    public IEnumerable<OperatingHour> In(Interval span)
    {
        var (from, until) = Numbers(span);
        for (var block = HourBlock.Of(from); block * HourBlock.Hours < until; block++)
        {
            var origin = block * HourBlock.Hours;
            foreach (var offset in BlockAt(block).In(from - origin, until - origin))
            {
                yield return new(origin + offset);
            }
        }
    }

    public int Count(Interval span)
    {
        var (from, until) = Numbers(span);
        return Count(from, until);
    }

    /// <summary>By hour numbers, the second itself outside.</summary>
    public int Count(int from, int until)
    {
        var count = 0;
        for (var block = HourBlock.Of(from); from < until && block * HourBlock.Hours < until; block++)
        {
            count += BlockAt(block).Count(from - (block * HourBlock.Hours), until - (block * HourBlock.Hours));
        }

        return count;
    }

    public HourSet With(IReadOnlyCollection<OperatingHour> added, IReadOnlyCollection<OperatingHour> removed)
    {
        HashSet<int> touched = [.. added.Concat(removed.Where(Contains)).Select(hour => HourBlock.Of(hour.Number))];
        if (touched.Count == 0)
        {
            return this;
        }

        int[] reach = Blocks.Length == 0 ? [.. touched] : [.. touched, FirstBlock, FirstBlock + Blocks.Length - 1];
        var first = reach.Min();
        HourBlock[] blocks =
        [
            .. Enumerable.Range(first, reach.Max() - first + 1)
                .Select(block => touched.Contains(block) ? BlockAt(block).With(block, added, removed) : BlockAt(block)),
        ];
        var (start, last) = (Array.FindIndex(blocks, block => !block.IsEmpty), Array.FindLastIndex(blocks, block => !block.IsEmpty));
        return start < 0 ? Empty : new(first + start, blocks[start..(last + 1)]);
    }

    public bool Equals(HourSet? other) => other is not null && FirstBlock == other.FirstBlock && Blocks.SequenceEqual(other.Blocks);

    public override int GetHashCode() => HashCode.Combine(FirstBlock, Blocks.Length);

    private HourBlock BlockAt(int block) => (uint)(block - FirstBlock) < (uint)Blocks.Length ? Blocks[block - FirstBlock] : HourBlock.Empty;

    private (int From, int Until) Numbers(Interval span) => (
        Math.Max(Start, span.HasStart ? OperatingHour.AtOrAfter(span.Start).Number : int.MinValue),
        Math.Min(End, span.HasEnd ? OperatingHour.AtOrAfter(span.End).Number : int.MaxValue));
}
