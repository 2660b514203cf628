using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>A load maintains its response until the recall: 8.1.1.4.2(6), (7); 8.1.1.4.3(3)(d); 8.1.1.4.4(1)(b).</summary>
internal static class LoadHold
{
    public static (Result Result, string Figures) Judge(LoadDuty duty, decimal baselineMw)
    {
        var own = duty.Own;
        List<Stretch> stretches = own.Stretches ?? [new(own.DueAt(), own.RecalledAt ?? Instant.MaxValue, own.HighestLoadMw, own.LowestLoadMw)];

        // In a hold the band only ever widens.
        var parts = stretches.ConvertAll(stretch => (
            Least: baselineMw - stretch.HighestLoadMw, Most: baselineMw - stretch.LowestLoadMw, Narrowest: duty.BandAt(stretch.From),
            Widest: duty.BandAt(Instant.Max(stretch.From, stretch.Until - Duration.Epsilon))));
        if (parts.Where(part => part.Least < part.Widest.LeastMw).Min(part => part.Least) is { } fell)
        {
            return (Result.Fail, $"It was not held until the recall: it fell to {Say.Mw(fell)}. That is no strike.");
        }

        if (parts.Where(part => part.Most > part.Widest.MostMw).Max(part => part.Most) is { } rose)
        {
            return (Result.Fail, $"It was not held until the recall: it rose to {Say.Mw(rose)}. That is no strike.");
        }

        if (parts.TrueForAll(part => part.Least >= part.Narrowest.LeastMw && part.Most <= part.Narrowest.MostMw))
        {
            var (least, most) = (parts.Min(part => part.Least!.Value), parts.Max(part => part.Most!.Value));
            return (Result.Pass, $"Until the recall it stayed from {Say.Number(least)} to {Say.Mw(most)}.");
        }

        var needs = own.FromTelemetry ? "recalled_at, and telemetry until then"
            : own is { HighestLoadMw: not null, LowestLoadMw: not null } ? "telemetry, as another instruction changed the band meanwhile"
            : "highest_load_mw and lowest_load_mw";
        return (Result.NotAssessed, $"It is no strike, but whether it was held is not assessed: that needs {needs}.");
    }
}
