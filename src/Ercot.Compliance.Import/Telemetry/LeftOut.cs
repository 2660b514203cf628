using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>Counts what a file gave and is not scored, so that the user is told of it once.</summary>
internal sealed class LeftOut
{
    private long bad;
    private int firstLine = int.MaxValue;
    private long sentinels;
    private (int Line, string Text) firstSentinel = (int.MaxValue, "");

    public long Count { get; private set; }

    /// <param name="sentinel">Empty for what is marked as bad.</param>
    public void Add(int line, ReadOnlySpan<char> sentinel, long count = 1)
    {
        Count += count;
        if (sentinel.IsEmpty)
        {
            (bad, firstLine) = (bad + count, Math.Min(firstLine, line));
        }
        else
        {
            AddCell(line, sentinel, count);
        }
    }

    /// <summary>For a sentinel in a column without which the sample still stands.</summary>
    public void AddCell(int line, ReadOnlySpan<char> sentinel, long count = 1)
    {
        sentinels += count;
        firstSentinel = line < firstSentinel.Line ? (line, Spelling.Shown(sentinel.ToString())) : firstSentinel;
    }

    public void Add(LeftOut other, int linesBefore)
    {
        Count += other.Count;
        if (other.bad > 0)
        {
            (bad, firstLine) = (bad + other.bad, Math.Min(firstLine, other.firstLine + linesBefore));
        }

        if (other.sentinels > 0)
        {
            AddCell(other.firstSentinel.Line + linesBefore, other.firstSentinel.Text, other.sentinels);
        }
    }

    public void Warn(string file, FaultList warnings, string noun = "sample")
    {
        if (bad > 0)
        {
            warnings.Add(new Fault(new(file, firstLine), null, null, $"Left out {Say.Count(bad, $"bad or empty {noun}")}{FirstOf(bad)}."));
        }

        if (sentinels > 0)
        {
            var problem = $"Left out {Say.Count(sentinels, "number")} of the kind that stands for no value{FirstOf(sentinels)}.";
            warnings.Add(new Fault(new(file, firstSentinel.Line), null, firstSentinel.Text, problem));
        }

        static string FirstOf(long count) => count > 1 ? ", of which this is the first" : "";
    }
}
