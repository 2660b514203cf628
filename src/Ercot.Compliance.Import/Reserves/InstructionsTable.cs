using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Reserves;

/// <summary>Deployments of which only the instruction is given. The ledger measures them from telemetry.</summary>
internal sealed class InstructionsTable() : FactTable(
    "instructions", [Resource, Reserve, InstructedAt, Consumption.Instructed, .. DeploymentColumns.All, .. SnapshotColumns.Reversals, RepeatedHour])
{
    private static readonly Column InstructedAt = new("instructed_at", "The time of the Dispatch Instruction.") { Required = true };

    protected override Fact Read(Row row, RowTimes times) => DeploymentColumns.Read(row, times, InstructedAt) with
    {
        InstructedMw = new Consumption(null, null, false).InstructedMw(row),
        Minute5 = SnapshotColumns.Minute5.ReadReversal(row),
        Minute10 = SnapshotColumns.Minute10.ReadReversal(row),
        FromTelemetry = true,
    };
}
