using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Intake;

/// <summary>What is wrong, in sentences that hold for any reader, and apart from them what a <see cref="Phrasing"/> may add.</summary>
internal sealed record Message(string Statement, Advice? Advice = null)
{
    public Message(string statement, Remedy remedy, string wanted = "")
        : this(statement, new Advice(remedy, wanted))
    {
    }

    public Suggestion? Suggestion { get; private init; }

    public static implicit operator Message(string statement) => new(statement);

    /// <summary>With the nearest of some names from the ledger or a user's files. It could be another QSE's, so not everyone is told it.</summary>
    public Message Suggesting(string typed, IEnumerable<string> names) => With(Nearest.To(typed, names), isTerm: false);

    /// <summary>With the nearest of the program's own terms, such as its columns or flags, which anyone may be told.</summary>
    public Message SuggestingTerm(string typed, IEnumerable<string> terms) => With(Nearest.To(typed, terms), isTerm: true);

    public override string ToString() => Phrasing.Plain.Of(this);

    private Message With(string? nearest, bool isTerm) => this with { Suggestion = nearest is null ? null : new(nearest, isTerm) };
}

internal sealed record Suggestion(string Name, bool IsTerm);
