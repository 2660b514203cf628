using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Intake;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>One Resource in one SCED run. Null is unknown: the file lacks the column, or the cell is empty.</summary>
internal sealed record ScedRow(string Resource, Instant At, LocalDate OperatingDay, ResourceKind Kind, MarketDesign Design, Source Source)
{
    public string? Qse { get; init; }

    public string? Status { get; init; }

    /// <summary>Wind or solar.</summary>
    public bool Intermittent { get; init; }

    /// <summary>Net output; for a load, its consumption.</summary>
    public decimal? PowerMw { get; init; }

    public decimal? BasePointMw { get; init; }

    public decimal? HslMw { get; init; }

    public decimal? LslMw { get; init; }

    /// <summary>ERCOT's own limits.</summary>
    public ResourceLimits Published { get; init; }

    public decimal? RampUpMwPerMinute { get; init; }

    public decimal? RampDownMwPerMinute { get; init; }

    public decimal? EmergencyRampMwPerMinute { get; init; }

    /// <summary>Responsibilities or awards, as the design has it.</summary>
    public ProductMw Carried { get; init; }

    public bool? HasOfferCurve { get; init; }

    public bool? RrsDeployed { get; init; }

    public decimal? GovernorResponseMw { get; init; }

    /// <summary>A load's Scheduled Power Consumption Snapshot.</summary>
    public decimal? ScheduledConsumptionMw { get; init; }

    /// <summary>The MW of each reserve that was deployed. Regulation is worked out, not given.</summary>
    public ProductMw Deployed { get; init; }

    /// <summary>Its QSE's, on a row with the status ONDSRREG.</summary>
    public DynamicSchedule? Schedule { get; init; }

    public bool IsLoad => Kind is ResourceKind.Load or ResourceKind.ControllableLoad;

    /// <summary>How far it stands from its Base Point, toward more power on the grid: a load counts as negative, 6.5.5.2(4).</summary>
    public decimal? AboveBasePointMw => IsLoad ? BasePointMw - PowerMw : PowerMw - BasePointMw;
}
