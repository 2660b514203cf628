using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Reserves;

/// <summary>Deployments of which only the instruction is given. The ledger measures them from telemetry.</summary>
internal sealed class InstructionsTable() : FactTable<Deployment>(
    "instructions", [Resource, Reserve, InstructedAt, Consumption.Instructed, .. DeploymentColumns.All, .. SnapshotColumns.Reversals, RepeatedHour])
{
    private static readonly Column InstructedAt = new("instructed_at", "The time of the Dispatch Instruction.") { Required = true };

    public override RowGuide Guide => new(
        "instruction", "A deployment to be measured from telemetry.",
        "resource=UNIT_7 service=rrs instructed_at=2026-05-06T14:00");

    protected override Deployment Read(Row row, RowTimes times) => DeploymentColumns.Read(row, times, InstructedAt) with
    {
        InstructedMw = new Consumption(null, null, false).InstructedMw(row),
        Minute5 = SnapshotColumns.Minute5.ReadReversal(row),
        Minute10 = SnapshotColumns.Minute10.ReadReversal(row),
        FromTelemetry = true,
    };

    protected override Cell[] Identity(Deployment fact) => [new(Reserve, fact.Service), new(InstructedAt, fact.At)];

    protected override Cell[] Values(Deployment fact) =>
        [.. DeploymentColumns.CellsOf(fact), .. SnapshotColumns.ReversalsOf(fact.Minute5, fact.Minute10)];
}
