using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Disclosures;

/// <summary>
/// ERCOT's 60-day SCED generation, load and storage files. One instance serves one import, because a Resource's day
/// may be spread over several files and yields one listing.
/// </summary>
internal sealed class ScedTable() : Table("ercot-sced", Time, Resource, Qse, Status, Type, Consumption, Charge, BasePoint)
{
    private static readonly Column Time = new("SCED Time Stamp", "The time of the SCED run.") { Required = true };
    private static readonly Column Resource = new("Resource Name", "The Resource's name.") { Required = true };
    private static readonly Column Qse = CommonColumns.Qse;
    private static readonly Column Status = new("Telemetered Resource Status", "Its status.") { Required = true, MayBeEmpty = true };
    private static readonly Column Type = new("Resource Type", "In the generation and storage files.");
    private static readonly Column Consumption = new("Real Power Consumption", "In the load file.");
    private static readonly Column Charge = new("State of Charge", "In the storage file.");
    private static readonly Column BasePoint = new("Base Point", "Among loads, only controllable ones have one.");

    private readonly Dictionary<string, Dictionary<int, Listed>> resources = new(StringComparer.OrdinalIgnoreCase);

    public override IReadOnlyList<Column> Marks { get; } = [Type, Consumption, Charge];

    public override bool Published => true;

    public override void Read(TableRows rows, FactBatch batch)
    {
        var row = rows.Row;
        var known = new ByResource<Dictionary<int, Listed>>(row, Resource, name => resources.GetValueOrDefault(name) ?? (resources[name] = []));
        while (rows.MoveNext())
        {
            var (days, time) = (known.Find(), rows.Times.Stamp(Time));
            if (days is null || time is not { } stamp)
            {
                continue;
            }

            if (!days.TryGetValue(stamp.Day, out var listed))
            {
                days[stamp.Day] = listed = new(row[Resource].ToString(), row.Source, Kind(row));
            }

            listed.Kind = Kind(row) is var kind && Rank(kind) > Rank(listed.Kind) ? kind : listed.Kind;
            if (row.Has(Qse) && listed.IsSupersededBy(stamp.LocalMilliseconds, row[Qse]))
            {
                listed.Qse = row[Qse].SequenceEqual(listed.Qse) ? listed.Qse : row.Identifier(Qse);
                listed.QseSeenAt = stamp.LocalMilliseconds;
            }
        }
    }

    public void AddListingsTo(FactBatch batch)
    {
        foreach (var (day, listed) in resources.Values.SelectMany(days => days.OrderBy(pair => pair.Key)))
        {
            var listing = new DisclosureListing(listed.Name, Stamps.Date(day), listed.Qse, listed.Kind);
            batch.For(listed.Name, listed.Source).Facts.Add(new(listing, listed.Source));
        }
    }

    /// <summary>Where a day's rows disagree, the more particular kind stands.</summary>
    private static int Rank(ResourceKind kind) =>
        kind switch { ResourceKind.Storage => 3, ResourceKind.ControllableLoad => 2, ResourceKind.Load => 1, _ => 0 };

    private static ResourceKind Kind(Row row)
    {
        if (row.Header.Has(Consumption))
        {
            var controllable = row.Has(BasePoint) || row[Status] is "ONCLR" or "ONRGL" or "ONRRCLR" or "FRRSUP" or "FRRSDN";
            return controllable ? ResourceKind.ControllableLoad : ResourceKind.Load;
        }

        var stores = row.Has(Type) ? row[Type] is "ESR" or "PWRSTR" : row.Header.Has(Charge);
        return stores ? ResourceKind.Storage : ResourceKind.Generation;
    }

    private sealed class Listed(string name, Source source, ResourceKind kind)
    {
        public string Name => name;

        public Source Source => source;

        public ResourceKind Kind { get; set; } = kind;

        public string? Qse { get; set; }

        public long QseSeenAt { get; set; }

        /// <summary>The day's last run names the QSE; the alphabet breaks a tie, so that row order never does.</summary>
        public bool IsSupersededBy(long time, ReadOnlySpan<char> qse) => time > QseSeenAt || (time == QseSeenAt && qse.SequenceCompareTo(Qse) > 0);
    }
}
