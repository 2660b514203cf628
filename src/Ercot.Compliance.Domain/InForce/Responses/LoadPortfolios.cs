using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>
/// The band for a QSE's loads together: 8.1.1.4.2(7), (8); 8.1.1.4.3(3)(d); 8.1.1.4.4(1)(b), (c). A miss is the QSE's, and is filed once, under
/// the first of the loads.
/// </summary>
internal static class LoadPortfolios
{
    public static RuleDefinition Definition { get; } = new(Rule.LoadPortfolio, Services.Reserves)
    {
        Takes = [Take.Each<LoadSum>(sum => sum.Service, Turn.Deployment, Apply)],
    };

    /// <summary>Null when the load was deployed alone, or the rulebook judges no sum.</summary>
    public static LoadSum? Beside(Resource load, Deployment deployment) => !load.Rulebook.Applies(Rule.LoadPortfolio) ? null
        : load.Record.Facts.OfType<LoadSum>().FirstOrDefault(sum => (sum.At, sum.Service) == (deployment.At, deployment.Service));

    public static bool IsFiledUnder(this LoadSum sum, Resource load) => sum.Loads[0] == load.Name;

    /// <summary>A sum whose hold is unknown passes by its response, and says so.</summary>
    public static Measurement Measure(Rulebook rulebook, LoadSum sum)
    {
        var band = new ResponseBand(
            rulebook.On(sum.At.Day(), Setting.LoadLowPercent), sum.RequestedMw, rulebook.On(sum.At.Day(), Setting.LoadHighPercent), sum.CeilingMw);
        var (result, verdict) = sum switch
        {
            { ResponseMw: null } => (Result.NotAssessed, ""),
            { ResponseMw: { } mw } when !band.Holds(mw) => (Result.Fail, "That is a miss by the QSE."),
            { Hold.FellToMw: var mw } when mw < band.LeastMw => (Result.Fail, $"That was not held: it fell to {Say.Mw(mw)} or less."),
            { Hold.RoseToMw: var mw } when mw > band.MostMw => (Result.Fail, $"That was not held: it rose to {Say.Mw(mw)} or more."),
            { Hold: { } hold } when band.Holds(hold.LeastMw) && band.Holds(hold.MostMw) => (Result.Pass, "The sum passed, and was held."),
            _ => (Result.Pass, "The sum passed; whether it was held is not assessed."),
        };
        var loads = $"The QSE's loads {Say.List(sum.Loads)}";
        var figures = sum.ResponseMw is { } response
            ? $"{loads} together responded with {Say.Mw(response)} at minute {sum.Service.Reserve().Minutes}; {band}. {verdict}"
            : $"{loads} are not assessed together, as the response of one is unknown.";
        return new(sum.At, result, figures, Grounds.Of(sum).Using(band.Low, band.High));
    }

    /// <summary>A miss in Non-Spin is reported only by the month.</summary>
    private static void Apply(Standing standing, LoadSum sum)
    {
        var rulebook = standing.Resource.Rulebook;
        if (sum.IsFiledUnder(standing.Resource) && rulebook.IsInForce(sum.At) && Measure(rulebook, sum) is { Result: Result.Fail } miss)
        {
            standing.Raise(miss, Reason.LoadPortfolio, sum.Service.Reserve().Deployment, sum.Service.IsOnRelay() ? EntryKind.Incident : EntryKind.Warning);
        }
    }
}
