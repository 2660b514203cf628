using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>What a load owes under one instruction, with those that overlap it: 8.1.1.1(8); 8.1.1.4.2(10); 8.1.1.4.3(3)(e).</summary>
/// <param name="Instructions">In order, its own among them.</param>
internal sealed record LoadDuty(Rulebook Rulebook, Deployment Own, List<Deployment> Instructions)
{
    public Instant EventAt => Instructions[0].At;

    /// <summary>From before the first instruction, since any later one is already lowered.</summary>
    private decimal? BaselineMw => EventAt == Own.At && Own.BaselineMw is { } own ? own
        : Instructions.Find(first => first.At == EventAt && first.BaselineMw is not null)?.BaselineMw;

    /// <summary>Null also while an instruction so far has no amount, as no response can then be judged.</summary>
    public decimal? SizedBaselineMw => IsUnsized ? null : BaselineMw;

    public bool IsUnsized => Instructions.Exists(each => each.InstructedMw is null && each.At <= Own.JudgedAt());

    public ResponseBand BandAt(Instant at) =>
        new(Rulebook.On(Own.At.Day(), Setting.LoadLowPercent), FloorMwAt(at), Rulebook.On(Own.At.Day(), Setting.LoadHighPercent), CeilingMwAt(at));

    /// <summary>Of the instructions that are due no later than its own and not recalled.</summary>
    public decimal FloorMwAt(Instant at) => RequestedMw(OwedAt(at));

    /// <summary>Of all that were given, as a load returns slowly.</summary>
    public decimal CeilingMwAt(Instant at) => GivenBy(at).GroupBy(each => each.Service.IsOnRelay()).Sum(WithinAwardMw);

    /// <summary>For RRS and ECRS a failure is measured against the award, which a request may exceed: 8.1.1.1(9); 8.1.1.4.3(5).</summary>
    public decimal StrikeBasisMwAt(Instant at) =>
        OwedAt(at).GroupBy(each => each.Service.IsOnRelay()).Sum(same => same.Key ? WithinAwardMw(same) : RequestedMw(same));

    private static decimal RequestedMw(IEnumerable<Deployment> instructions) => instructions.Sum(each => each.InstructedMw ?? 0);

    /// <summary>Each row gives the whole award, of RRS and ECRS together, so awards do not add up.</summary>
    private static decimal WithinAwardMw(IEnumerable<Deployment> instructions) =>
        Math.Min(RequestedMw(instructions), instructions.Max(each => each.AwardMw) ?? decimal.MaxValue);

    private IEnumerable<Deployment> GivenBy(Instant at) => Instructions.Where(each => each.At <= at || each.IsSameInstruction(Own));

    private IEnumerable<Deployment> OwedAt(Instant at) =>
        GivenBy(at).Where(each => each.IsSameInstruction(Own) || (each.DueAt() <= Own.DueAt() && !(each.RecalledAt <= at)));
}
