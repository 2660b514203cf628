using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Telemetry;

/// <summary>One column of verdicts. A 0 in it is bad only if the whole column shows that it is on OPC DA's scale.</summary>
internal sealed class QualityColumn(TableRows rows, Column column)
{
    private Fault? firstZero;
    private int seen;

    /// <summary>Of the current row. An unknown verdict is refused.</summary>
    public bool IsGood()
    {
        var verdict = Qualities.Read(rows.Row[column], rows.Options.Quality);
        seen |= verdict.Bit();
        if (verdict == Verdict.Zero)
        {
            firstZero ??= rows.Row.Describe(column, new(
                "A quality of 0 is bad in OPC DA, and good in AVEVA, Ignition 8 and OPC UA. No code from 192 to 255 shows the scale of this column.",
                Remedy.StateQualityScale));
        }

        return verdict == Verdict.Unknown
            ? rows.Row.Refused<bool>(column, "Expected Good, or a mark of a bad sample such as Bad.")
            : verdict.IsGood();
    }

    public void Judge()
    {
        if (Qualities.LeaveScaleOpen(seen))
        {
            rows.Faults.Add(firstZero!);
        }
    }
}
