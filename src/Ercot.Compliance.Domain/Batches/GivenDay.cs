using Ercot.Compliance.Domain.Metering;

namespace Ercot.Compliance.Domain.Batches;

/// <param name="LinesBefore">A run's lines count from the start of its part of the file.</param>
internal sealed record FiledRun(SampleRun Run, string File, int LinesBefore);

/// <summary>All that an import has of one Resource on one Operating Day, in the order in which it was read.</summary>
internal sealed record GivenDay(LocalDate Day, List<(SpooledDay Samples, FiledRun From)> Parts)
{
    public int Count => Parts.Sum(part => part.Samples.Count);

    /// <summary>In order of day.</summary>
    public static List<GivenDay> Of(IEnumerable<FiledRun> runs) =>
    [
        .. from run in runs
           from samples in run.Run.Days
           group (samples, run) by samples.Day into day
           orderby day.Key
           select new GivenDay(day.Key, [.. day]),
    ];

    public MeteredSample[] Rows()
    {
        var rows = new MeteredSample[Count];
        CopyTo(rows);
        return rows;
    }

    public void CopyTo(Span<MeteredSample> rows)
    {
        foreach (var (samples, from) in Parts)
        {
            samples.CopyTo(rows, from.File, from.LinesBefore);
            rows = rows[samples.Count..];
        }
    }
}
