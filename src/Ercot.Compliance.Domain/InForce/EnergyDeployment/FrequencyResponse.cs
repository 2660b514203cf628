using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>AEPFR, from a Resource's declared settings or else the usual ones: 8.1.1.4.1(1) to (3).</summary>
internal static class FrequencyResponse
{
    /// <summary>Zero without any frequency. Null when frequency left the deadband and the limits to scale the response by are unknown.</summary>
    public static decimal? MeanMw(ResourceKind kind, ClockInterval interval, Characteristics? declared, Rulebook rulebook, LocalDate day)
    {
        var (droop, deadband) = Usual(kind, declared?.Plant);
        var ownDroop = HasFixedDroop(declared) ? null : declared?.DroopPercent;
        var governor = new Governor(ownDroop ?? rulebook[droop].On(day), declared?.DeadbandHz ?? rulebook[deadband].On(day));
        if (interval.Frequencies.All(seen => governor.IsInDeadband(seen.FrequencyHz)))
        {
            return 0;
        }

        var hsl = declared?.HslMw ?? interval.HslMw;
        return (kind == ResourceKind.Storage ? hsl - (declared?.LslMw ?? interval.LslMw) : hsl) is { } capacity
            ? interval.Frequencies.Sum(seen => governor.ResponseMw(seen.FrequencyHz, Math.Abs(capacity)) * seen.Weight)
              / interval.Frequencies.Sum(seen => seen.Weight)
            : null;
    }

    /// <summary>8.1.1.4.1(1): a combined cycle has the Protocols' droop, whatever it declares.</summary>
    public static bool HasFixedDroop(Characteristics? declared) => declared?.Plant == PlantType.CombinedCycle;

    public static bool LacksOwnSettings(Characteristics? declared) =>
        declared?.DeadbandHz is null || (declared.DroopPercent is null && !HasFixedDroop(declared));

    public static (Setting Droop, Setting Deadband) Usual(ResourceKind kind, PlantType? plant) => (
        plant == PlantType.CombinedCycle ? Setting.CombinedCycleDroopPercent : Setting.DroopPercent,
        kind == ResourceKind.ControllableLoad ? Setting.ClrDeadbandHz
        : plant == PlantType.MechanicalGovernor ? Setting.MechanicalDeadbandHz
        : Setting.DeadbandHz);
}
