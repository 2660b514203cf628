using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;

namespace Ercot.Compliance.Import.Reserves;

/// <summary>A load's figures. 6.5.5.2(4) telemeters consumption as negative and our tables hold it positive, so a row may do either.</summary>
internal readonly record struct Consumption(decimal? BeforeMw, decimal? AfterMw, bool Negative)
{
    public static readonly Column Instructed = Column.Number("instructed_mw", "The reduction that a load was instructed to make.");

    public static Consumption Read(Row row, Column before, Column after)
    {
        var (first, second) = (row.Mw(before), row.Mw(after));
        if ((first < 0 && second > 0) || (first > 0 && second < 0))
        {
            row.Refuse(after, $"Expected the same sign as {before.Name}: consumption may be positive or negative, but not both in one row.");
        }

        return new(Size(first), Size(second), first < 0 || second < 0);
    }

    public decimal? InstructedMw(Row row) => row.Mw(Instructed) switch
    {
        0 => row.Refused<decimal?>(Instructed, "Expected more than 0 MW; leave it empty where there was no instruction."),
        < 0 when !Negative => row.Refused<decimal?>(Instructed, "Expected a positive number: a negative sign fits only beside negative consumption."),
        var mw => Size(mw),
    };

    private static decimal? Size(decimal? mw) => mw < 0 ? -mw : mw;
}
