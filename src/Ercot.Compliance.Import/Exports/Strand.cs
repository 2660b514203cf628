using System.Runtime.CompilerServices;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Exports;

/// <summary>One tag as time passes: the value that stands, and until when.</summary>
/// <param name="range">Of the Resource's ordinary values, which a sentinel must be near to be taken as true.</param>
internal sealed class Strand(Tag tag, List<Shelf> shelves, PowerRange range)
{
    private readonly Track track = new(shelves);
    private readonly long hold = (tag.HoldSeconds ?? Tag.UsualHoldSeconds) * 1000L;
    private readonly long[] sentinels = [.. shelves.SelectMany(shelf => shelf.Doubts.Keys).Where(value => !range.Reaches(value))];

    public Tag Tag => tag;

    /// <summary>The time of its next point.</summary>
    public long Next => track.Time;

    public long Value { get; private set; } = Point.Bad;

    public long Until { get; private set; }

    public Shelf From { get; private set; } = shelves[0];

    public int Line { get; private set; }

    /// <summary>The first instant for which it has two values.</summary>
    public Fault? Conflict { get; private set; }

    /// <summary>The first point that came after the one before had run out.</summary>
    public Source? FirstLate { get; private set; }

    /// <summary>Moves on to the next instant. Of a good and a bad point for one instant, the bad one stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take()
    {
        var (time, value, line) = track.Point;
        if (!ReferenceEquals(From, track.From))
        {
            From = track.From;
        }

        Line = line + From.LinesBefore;
        if (time > Until && Value != Point.Bad)
        {
            FirstLate ??= new(From.File, Line);
        }

        track.Advance();
        if (track.Time == time || sentinels.Length > 0)
        {
            value = Settle(time, value);
        }

        (Value, Until) = (value, value == Point.Bad ? time : time + hold);
    }

    public long? At(long now) => Until > now ? Value : null;

    private long Settle(long time, long first)
    {
        var bad = IsBad(first);
        for (; track.Time == time; track.Advance())
        {
            bad |= IsBad(track.Point.Value);
            if (!bad && track.Point.Value != first)
            {
                Conflict ??= new(
                    track.From.SourceOf(track.Point.Line), Spelling.Shown(tag.Name), null,
                    $"This tag has two values for {Instant.FromUnixTimeMilliseconds(time).Iso()}, which conflict: one here, and one in "
                    + $"{new Source(From.File, Line)}.");
            }
        }

        return bad ? Point.Bad : first;
    }

    private bool IsBad(long value) => value == Point.Bad || sentinels.Contains(value);
}
