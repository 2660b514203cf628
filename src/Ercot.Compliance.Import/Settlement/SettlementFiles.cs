using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Draft.Settlement;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;

namespace Ercot.Compliance.Import.Settlement;

/// <summary>The settlement tables among some files. Each calculation takes its own, so that one folder can serve both.</summary>
internal sealed class SettlementFiles
{
    private readonly EmergencyInput emergency = new();
    private readonly RucInput ruc = new();

    public FaultList Warnings { get; } = new();

    public EmergencyInput Emergency => emergency.Intervals.Count > 0 ? emergency : throw Lacking("emergency-intervals");

    public RucInput Ruc => ruc.Positions.Count > 0 ? ruc : throw Lacking("ruc-positions");

    public IReadOnlyList<Table> Tables => field ??= [.. EmergencyTables.Into(emergency), .. RucTables.Into(ruc)];

    public static SettlementFiles Read(IEnumerable<Input> inputs, ReadOptions options, CancellationToken cancellation)
    {
        var files = new SettlementFiles();
        using var messages = new FactBatch();
        new TableFinder(files.Tables, options, messages.Faults, files.Warnings)
            .Read(inputs, (table, rows, _) => table.Read(rows, messages), cancellation);
        messages.Faults.ThrowIfAny();
        return files;
    }

    private static RefusedException Lacking(string table) =>
        new($"The files hold no row of the {table} table. docs/settlement.md gives its columns.");
}
