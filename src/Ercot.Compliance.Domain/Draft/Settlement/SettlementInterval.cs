using System.Text.Json.Serialization;
using Ercot.Compliance.Domain.Calendar;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>A quarter of an Operating Hour, numbered 1 to 4 as on a settlement statement.</summary>
internal readonly record struct SettlementInterval([property: JsonIgnore] OperatingHour Hour, int Number)
{
    public const int PerHour = 4;
    public const int Seconds = NodaConstants.SecondsPerHour / PerHour;

    public LocalDate OperatingDay => Hour.OperatingDay;

    public int HourEnding => Hour.HourEnding;

    public bool RepeatedHour => Hour.Repeated;

    public Instant Start => Hour.Start + Duration.FromSeconds((Number - 1) * Seconds);

    public override string ToString() => $"{Hour}, interval {Number}";
}
