using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Dispatch;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Disclosures.ErcotColumns;
using static Ercot.Compliance.Import.Disclosures.ScedColumns;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>ERCOT's 60-day SCED generation, load and storage files.</summary>
internal sealed class ScedTable() : Table(Disclosure.ErcotSced.Name(), All)
{
    public override IReadOnlyList<Column> Marks { get; } = [Output, ResourceType, PowerDrawn, Charge];

    public override bool Published => true;

    public override void Read(TableRows rows, FactBatch batch)
    {
        var (row, reader) = (rows.Row, new Reader(rows, batch));
        UnreadServices.WarnOfColumns(rows);
        while (rows.MoveNext())
        {
            if (reader.Read() is { } read && row.Sound && batch.Disclosures.Add(read) == Admission.Conflict)
            {
                rows.Faults.Add(() => DisclosureTables.Conflict(read.Source, read.Resource, $"the run of {read.At.Iso()}"));
            }
        }

        batch.Disclosures.EndFile();
    }

    private sealed class Reader(TableRows rows, FactBatch batch)
    {
        private readonly Row row = rows.Row;
        private readonly Codes names = new(rows.Row, ResourceName, name => batch.For(name, rows.Row.Source).Name);
        private readonly Codes qses = new(rows.Row, CommonColumns.Qse, qse => qse);
        private readonly Codes statuses = new(rows.Row, Status, status => status.ToUpperInvariant());
        private readonly bool inUtc = rows.Row.Header.IsInUtc(Time);
        private readonly MarketDesign? design = DesignOf(rows.Row.Header);
        private bool watchesSelfProvided = SelfProvided.All.Any(rows.Row.Header.Has);
        private bool watchesOtherDesign = true;

        public ScedRow? Read()
        {
            if ((names.Read(), ReadTime(rows, Time, inUtc)) is not ({ } name, { } at))
            {
                return null;
            }

            var (day, status, basePoint, normalRamp) = (at.Day(), ReadStatus(row, Status, statuses), row.Mw(BasePoint), row.Mw(NormalRamp));
            var rowDesign = design ?? MarketDesigns.On(day);
            return new(name, at, day, KindOf(status, basePoint), rowDesign, row.Source)
            {
                Qse = qses.Read(),
                Status = status,
                Intermittent = Words.Is(row[ResourceType], "WIND") || Words.Is(row[ResourceType], "PVGR"),
                PowerMw = row.Mw(Output) ?? (row.Mw(PowerDrawn) is { } drawn ? Math.Abs(drawn) : null),
                BasePointMw = basePoint,
                HslMw = row.Mw(Hsl),
                LslMw = row.Mw(Lsl),
                Published = new(row.Mw(Hasl), row.Mw(Lasl), row.Mw(Hdl), row.Mw(Ldl)),
                RampUpMwPerMinute = row.Mw(RampUp) ?? normalRamp,
                RampDownMwPerMinute = row.Mw(RampDown) ?? normalRamp,
                EmergencyRampMwPerMinute = row.Mw(EmergencyRamp),
                Carried = Carried(rowDesign),
                HasOfferCurve = row.Header.Has(FirstOfferPoint) ? row.Has(FirstOfferPoint) : null,
                RrsDeployed = row.Flag(RrsDeployed),
                GovernorResponseMw = row.Mw(GovernorResponse),
                ScheduledConsumptionMw = row.Mw(ScheduledConsumption) is { } scheduled ? Math.Abs(scheduled) : null,
                Deployed = new(null, null, row.Mw(RrsDeployedMw), row.Mw(EcrsDeployedMw), row.Mw(NonspinDeployedMw)),
                Schedule = status == Statuses.DynamicallyRegulating && Array.ConvertAll(Schedule, row.Mw) is var mw
                    ? new(mw[0], mw[1], mw[2], mw[3], mw[4], mw[5])
                    : null,
            };
        }

        /// <summary>Null, so that the date decides, for a header with the columns of both designs or of neither.</summary>
        private static MarketDesign? DesignOf(Header header) => (Responsibilities.All.Any(header.Has), Awards.All.Any(header.Has)) switch
        {
            (true, false) => MarketDesign.Responsibilities,
            (false, true) => MarketDesign.CoOptimised,
            _ => null,
        };

        private ProductMw Carried(MarketDesign rowDesign)
        {
            var (own, other) = rowDesign == MarketDesign.CoOptimised ? (Awards, Responsibilities) : (Responsibilities, Awards);
            var mw = own.Read(row);
            watchesSelfProvided = watchesSelfProvided && !UnreadServices.WarnOfMore(rows, SelfProvided, mw, "it is more than the row's award");
            watchesOtherDesign = watchesOtherDesign && design is null
                && !UnreadServices.WarnOfMore(rows, other, mw, "it belongs to another market design than that of the row's day");
            return mw;
        }

        private ResourceKind KindOf(string? status, decimal? basePoint)
        {
            if (!row.Header.Has(PowerDrawn))
            {
                return row.Header.Has(Charge) ? ResourceKind.Storage : KindByType(row);
            }

            return basePoint is not null || Statuses.IsOfControllableLoad(status) || Statuses.IsRegulating(status)
                ? ResourceKind.ControllableLoad
                : ResourceKind.Load;
        }
    }
}
