using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>Holds a day's given samples against those recorded, instant by instant.</summary>
internal sealed class DayMerge
{
    public const string Table = "telemetry";

    private readonly string resource;
    private readonly SampleLog log;
    private readonly Review review;
    private readonly HashSet<OperatingHour> mended = [];
    private long lastRead = long.MinValue;
    private long fresh;
    private long repeats;

    /// <param name="given">In order, each instant once. The rows that are admitted are moved to its start.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DayMerge(string resource, Span<MeteredSample> given, SampleLog log, Review review)
    {
        (this.resource, this.log, this.review, Standing) = (resource, log, review, new(log.Standing.Count + given.Length));

        // An hour that comes again with another value is a new one. Scoring only the samples that changed would misjudge it.
        foreach (var row in log.Withdrawn.Count == 0 ? [] : given)
        {
            if (log.Withdrawn.TryGetValue(row.Sample.UnixMilliseconds, out var old) && row.Completing(old) is null)
            {
                mended.Add(row.Hour);
            }
        }

        var recorded = CollectionsMarshal.AsSpan(log.Standing);
        foreach (var row in given)
        {
            for (; recorded.Length > 0 && recorded[0].Sample.UnixMilliseconds < row.Sample.UnixMilliseconds; recorded = recorded[1..])
            {
                Stand(recorded[0]);
            }

            var known = recorded.Length > 0 && recorded[0].Sample.UnixMilliseconds == row.Sample.UnixMilliseconds;
            if (Admit(row, known ? recorded[0] : null) is { } admitted)
            {
                Stand(given[Admitted++] = admitted);
                Supersedes |= known;
                recorded = known ? recorded[1..] : recorded;
            }
        }

        foreach (var row in recorded)
        {
            Stand(row);
        }

        review.Count(Table, fresh, repeats);
    }

    /// <summary>All that will stand, in order.</summary>
    public List<MeteredSample> Standing { get; }

    public int Admitted { get; }

    public bool Supersedes { get; }

    /// <summary>Hours in which something that an earlier export carried over has given way.</summary>
    public HashSet<OperatingHour> Outrun { get; } = [];

    private void Stand(in MeteredSample row)
    {
        if (row.Sample.ReadUnixMilliseconds < lastRead)
        {
            Outrun.Add(row.Hour);
            return;
        }

        lastRead = row.Sample.ReadUnixMilliseconds;
        Standing.Add(row);
    }

    /// <summary>The row as it is to be recorded, if it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private MeteredSample? Admit(in MeteredSample row, in MeteredSample? recorded)
    {
        var read = row.Sample.ReadUnixMilliseconds;
        if (read < lastRead || read < recorded?.Sample.ReadUnixMilliseconds)
        {
            repeats++;
            return null;
        }

        if (log.Withdrawn.Count > 0 && log.Withdrawn.ContainsKey(row.Sample.UnixMilliseconds) && !mended.Contains(row.Hour))
        {
            return Ask(Held.SameButVoided, row, default);
        }

        if (recorded is not { } held || read > held.Sample.ReadUnixMilliseconds)
        {
            fresh++;
            return row;
        }

        // A further column for a recorded sample completes it; it does not contradict it. Only a correction lengthens a hold.
        var lengthens = review.Correcting && held.Sample.HeldMilliseconds != 0 && row.Sample.HeldMilliseconds > held.Sample.HeldMilliseconds;
        if (held.Completing(row) is not { } whole)
        {
            return Ask(Held.Other, row, held);
        }

        if (!lengthens && whole.Sample.HeldMilliseconds == held.Sample.HeldMilliseconds && whole.Conditions == held.Conditions)
        {
            repeats++;
            return null;
        }

        review.Count(Table, fresh: lengthens ? 0 : 1, corrected: lengthens ? 1 : 0);
        return new(lengthens ? row.Sample : whole.Sample with { Line = row.Sample.Line }, whole.Conditions, row.File);
    }

    private MeteredSample? Ask(Held held, MeteredSample row, MeteredSample recorded) =>
        review.Admit(Table, held, row.Source, () => (resource, $"{row}", $"{recorded}, from {recorded.Source}")) ? row : null;
}
