using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>A qualification test, either recorded as a result or judged from its readings.</summary>
internal sealed record Test(Fact Fact, bool Unannounced, Measurement? Readings = null, Clause Clause = Clause.Term)
{
    public Instant At => Fact.When();

    /// <summary>Whether a load that failed it fell short, as a strike needs. Only readings can show that it did not.</summary>
    public bool Strike { get; init; } = true;

    public Grounds Grounds => Readings?.Grounds ?? Grounds.Of(Fact);

    public string Figures => Readings is null ? "" : " " + Readings.Explanation;
}
