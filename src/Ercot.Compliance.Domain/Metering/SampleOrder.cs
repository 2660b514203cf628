using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Metering;

/// <summary>Makes a Resource's rows of one day into a trace: in the order of time, each instant once. It works in place.</summary>
internal static class SampleOrder
{
    /// <summary>Of the rows for one instant the first stands, completed by the others.</summary>
    /// <param name="conflict">Told each row that contradicts the one that stands, and that one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<MeteredSample> Distinct(Span<MeteredSample> rows, Action<MeteredSample, MeteredSample> conflict)
    {
        var (ordered, carried) = (true, false);
        for (var index = 0; index < rows.Length; index++)
        {
            ordered &= index == 0 || rows[index].Sample.UnixMilliseconds > rows[index - 1].Sample.UnixMilliseconds;
            carried |= rows[index].Sample.CarriedMilliseconds != 0;
        }

        if (!ordered)
        {
            Sort(rows);
            var kept = 1;
            foreach (var row in rows[1..])
            {
                ref var standing = ref rows[kept - 1];
                if (row.Sample.UnixMilliseconds != standing.Sample.UnixMilliseconds)
                {
                    rows[kept++] = row;
                }
                else if (row.Sample.CarriedMilliseconds != standing.Sample.CarriedMilliseconds)
                {
                    standing = row.Sample.CarriedMilliseconds < standing.Sample.CarriedMilliseconds ? row : standing;
                }
                else if (standing.Completing(row) is { } both)
                {
                    standing = both;
                }
                else
                {
                    conflict(row, standing);
                }
            }

            rows = rows[..kept];
        }

        return carried ? WithoutOutrun(rows) : rows;
    }

    /// <summary>Drops what was carried over from a reading, where there has been a later one.</summary>
    public static Span<MeteredSample> WithoutOutrun(Span<MeteredSample> rows)
    {
        var (kept, lastRead) = (0, long.MinValue);
        for (var index = 0; index < rows.Length; index++)
        {
            if (rows[index].Sample.ReadUnixMilliseconds is var read && read >= lastRead)
            {
                lastRead = read;
                if (kept++ != index)
                {
                    rows[kept - 1] = rows[index];
                }
            }
        }

        return rows[..kept];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<MinuteSum> Minutes(ReadOnlySpan<MeteredSample> trace)
    {
        var sums = new MinuteSums();
        for (var index = 0; index < trace.Length; index++)
        {
            sums.Add(trace[index].Sample, index + 1 < trace.Length ? trace[index + 1].Sample.UnixMilliseconds : long.MaxValue);
        }

        return sums.Finish();
    }

    /// <summary>The rows are of one day, so a time and a place fit in one key, which keeps the sort stable.</summary>
    private static void Sort(Span<MeteredSample> rows)
    {
        var (keys, unsorted) = (new long[rows.Length], rows.ToArray());
        for (var index = 0; index < keys.Length; index++)
        {
            keys[index] = ((rows[index].Sample.UnixMilliseconds - rows[0].Sample.UnixMilliseconds) << 32) + index;
        }

        Array.Sort(keys);
        for (var index = 0; index < keys.Length; index++)
        {
            rows[index] = unsorted[(int)keys[index]];
        }
    }
}
