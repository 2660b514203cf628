using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Reserves;

internal sealed class RecallsTable()
    : FactTable<Recall>("recalls", Resource, Reserve, At, BasePoint, Start, Ramp, Returned, Obligation, Replaced, RepeatedHour)
{
    private static readonly Column BasePoint = Column.Number("base_point_mw", "The Base Point, or scheduled consumption, to return to.");
    private static readonly Column Start = Column.Number("start_mw", "Output at the recall.");
    private static readonly Column Ramp = Column.Number("normal_ramp_mw_per_minute", "The Resource's normal ramp rate.");
    private static readonly Column Returned =
        Column.Number("returned_mw", "Output, or a load's restored capability, when the time allowed ran out.");

    private static readonly Column Obligation = Column.Number("obligation_mw", "A load's obligation.");
    private static readonly Column Replaced = Column.Flag("replaced", "The QSE moved the load's obligation to other Resources.");

    public override RowGuide Guide => new(
        "recall", "How a Resource came back after a recall.",
        "resource=UNIT_7 service=rrs at=2024-05-06T15:00",
        "base_point_mw=100 returned_mw=102");

    public override IReadOnlyList<Column> Marks { get; } = [Returned, BasePoint, Obligation, Replaced];

    protected override Recall Read(Row row, RowTimes times)
    {
        // Beside a Base Point the sign matters: storage is negative while it charges.
        var figures = row.Has(Obligation) && !row.Has(BasePoint)
            ? Consumption.Read(row, Obligation, Returned)
            : new(row.NotNegative(Obligation), row.Mw(Returned), Negative: false);
        return new Recall(times.Time(At) ?? default, row.Choice<Service>(Reserve) ?? default)
        {
            BasePointMw = row.Mw(BasePoint),
            StartMw = row.Mw(Start),
            NormalRampMwPerMinute = row.NotNegative(Ramp),
            ReturnedMw = figures.AfterMw,
            ObligationMw = figures.BeforeMw,
            Replaced = row.Flag(Replaced) == true,
        };
    }

    protected override Cell[] Identity(Recall fact) => [new(Reserve, fact.Service), new(At, fact.At)];

    protected override Cell[] Values(Recall fact) =>
    [
        new(BasePoint, fact.BasePointMw), new(Start, fact.StartMw), new(Ramp, fact.NormalRampMwPerMinute),
        new(Returned, fact.ReturnedMw), new(Obligation, fact.ObligationMw), new(Replaced, fact.Replaced),
    ];
}
