using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Tenure;

/// <summary>Facts that end a qualification before its term: ERCOT's decision, retirement, a change of QSE.</summary>
internal static class Endings
{
    public static RuleDefinition Definition { get; } = new(SwitchedOnBy: null, Services.All)
    {
        Takes =
        [
            Take.Event(EventName.Disqualified, Turn.Disqualified, Disqualify),
            Take.Event(EventName.Retired, Turn.Retired, Retire),
            Take.Event(EventName.QseChanged, Turn.QseChanged, ChangeQse),
        ],
    };

    private static void Disqualify(Standing standing, ResourceEvent decision)
    {
        if (standing.State != State.Disqualified)
        {
            standing.Enter(decision.At, new(
                EntryKind.Disqualified, Reason.ErcotDecision, Clause.ErcotDecision,
                $"ERCOT disqualified the Resource on {decision.At.Day().Iso()}; only a passed test lifts that.", Grounds.Of(decision)));
        }
    }

    private static void Retire(Standing standing, ResourceEvent retirement)
    {
        if (standing.State.IsActive())
        {
            standing.Enter(retirement.At, new(
                EntryKind.Unqualified, Reason.Retired, Clause.Term,
                $"The Resource retired on {retirement.At.Day().Iso()}, which ends its qualification.", Grounds.Of(retirement)));
        }
    }

    private static void ChangeQse(Standing standing, ResourceEvent change)
    {
        if (standing.State.IsActive() && !change.CapabilityDemonstrated)
        {
            standing.Memory<ProvisionalBasis>().Fact = change;
            standing.Enter(change.At, new(
                EntryKind.Unqualified, Reason.QseChanged, Clause.QseChange,
                $"On {change.At.Day().Iso()} the Resource moved to {change.Qse}, which had not demonstrated adequate communications and control.",
                Grounds.Of(change)));
        }
    }
}
