using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Scanning;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Exports;

/// <summary>What a command needs to read exports among its files: a table to look for, and afterwards what that table gathered.</summary>
internal sealed class ExportReader : IDisposable
{
    private readonly FactBatch tags = new();
    private readonly ReadOptions options;
    private readonly CancellationToken cancellation;

    public ExportReader(Rereadable files, ReadOptions options, ScanPlan plan, CancellationToken cancellation)
    {
        (this.options, this.cancellation) = (options, cancellation);
        Points = new(() => TagBook.Gather(files.Inputs, options, cancellation));
        Table = new(Points, plan, cancellation);
    }

    public ExportTable Table { get; }

    public TagPoints Points { get; }

    /// <summary>Without a ledger, nothing else would find two rows for one tag that differ.</summary>
    public void Check(TableRows rows)
    {
        new TagsTable().Read(rows, tags);
        foreach (var same in tags.Tags().GroupBy(row => row.Value.Identity))
        {
            var first = same.First();
            foreach (var other in same.Where(row => row.Source.File == rows.File && !row.Value.Tag.SameValuesAs(first.Value.Tag)))
            {
                rows.Faults.Add(new Fault(other.Source, null, null, $"{first.Source} gives this tag another meaning. Expected one row for it."));
            }
        }
    }

    public void Deliver(Func<string, Source, SampleSink> sinkFor, FaultList faults, FaultList warnings)
    {
        try
        {
            new Joining(Points, faults, warnings, cancellation).Deliver(options.Resource, sinkFor);
        }
        catch (IOException error)
        {
            faults.Add(ReadFailures.Describe(Points.Feeds[0].Source.File, error)!);
        }
    }

    /// <summary>Also says which tags read the samples, so that the ledger can hold them to its own.</summary>
    public void Deliver(FactBatch batch)
    {
        Deliver((resource, source) => SpoolSink.Into(batch, resource, source), batch.Faults, batch.Warnings);
        batch.Spool.FinishRuns();
        batch.TagsUsed.AddRange(Points.Feeds.Select(feed => new Sourced<OwnedTag>(Points.Book.RowOf(feed.Owner), feed.Source)));
        foreach (var file in Plant.Files(Points.Feeds))
        {
            batch.TagsVersions[file] = Points.Book.Version;
        }
    }

    public void Dispose()
    {
        Points.Dispose();
        tags.Dispose();
    }
}
