using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.InForce.EnergyDeployment;

/// <summary>What an interval must meet, and how many must: 8.1.1.4.1(6) to (9). A month keeps the values of its first day.</summary>
/// <param name="Mw">Null for wind and solar, which have no limit in MW.</param>
internal sealed record Criterion(string Metric, Clause Clause, ParameterUse Percent, ParameterUse? Mw, ParameterUse MonthPercent)
{
    public bool IsIntermittent => Mw is null;

    public ParameterUse[] Limits => Mw is null ? [Percent] : [Percent, Mw];

    /// <summary>Null for a kind of Resource that follows no set point.</summary>
    public static Criterion? For(ResourceKind kind, ResourceRecord record, Rulebook rulebook, YearMonth month)
    {
        var end = month.Span().End;
        var plant = record.Facts.OfType<Characteristics>().Where(declared => declared.At < end).MaxBy(declared => declared.At)?.Plant;
        return For(kind, plant is PlantType.Wind or PlantType.Solar || IrrGroups.IsGroup(record), rulebook, month);
    }

    public static Criterion? For(Resource resource, YearMonth month) => For(resource.Kind, resource.Record, resource.Rulebook, month);

    public static Criterion? For(ResourceKind kind, bool windOrSolar, Rulebook rulebook, YearMonth month)
    {
        return (DeploymentError.NameFor(kind), kind, windOrSolar) switch
        {
            (null, _, _) => null,
            ({ } metric, ResourceKind.Generation, true) =>
                new(metric, Clause.IrrGredp, Read(Setting.IrrGredpPercent), null, Read(Setting.IrrMonthPercent)),
            ({ } metric, ResourceKind.Storage, _) =>
                new(metric, Clause.Esredp, Read(Setting.EsredpPercent), Read(Setting.EsredpMw), Read(Setting.EnergyMonthPercent)),
            ({ } metric, ResourceKind.ControllableLoad, _) =>
                new(metric, Clause.Clredp, Read(Setting.ClredpPercent), Read(Setting.ClredpMw), Read(Setting.EnergyMonthPercent)),
            ({ } metric, _, _) => new(metric, Clause.Gredp, Read(Setting.GredpPercent), Read(Setting.GredpMw), Read(Setting.EnergyMonthPercent)),
        };

        ParameterUse Read(Setting setting) => rulebook.On(month.FirstDay(), setting);
    }

    public bool IsMetBy(DeploymentError error) => Mw is null ? error.IsUnderOrShort(Percent.Value) : error.IsUnder(Percent.Value, Mw.Value);

    public override string ToString() =>
        Mw is null ? $"{Metric} under {Percent}% or output under expected" : $"{Metric} under the greater of {Percent}% and {Mw} MW";
}
