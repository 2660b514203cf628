using System.Security.Cryptography;
using System.Text;
using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Verdicts;

/// <summary>Where one service of a Resource stands as the evaluation walks through time. The rules read and move it.</summary>
internal sealed class Standing(Resource resource, Service service)
{
    public const string NoRecord = "no qualification on record";

    private readonly List<Entry> entries = [];
    private readonly List<object> memories = [];

    public Resource Resource => resource;

    public Service Service => service;

    public IReadOnlyList<Entry> Entries => entries;

    /// <summary>The entry that set the state; null while there is no qualification on record.</summary>
    public Entry? StateEntry { get; private set; }

    public State State => StateEntry?.Kind.AsState() ?? State.Unqualified;

    /// <summary>The test that last lifted a disqualification. Failures before it no longer count.</summary>
    public Instant StrikesCountFrom { get; set; } = Instant.MinValue;

    /// <summary>The disqualification by strikes that the service has yet to come back from.</summary>
    public Bar? Bar { get; set; }

    /// <summary>The standings, this one among them, whose strikes are counted together.</summary>
    public IReadOnlyList<Standing> Pool { get; set; } = [];

    /// <summary>What a rule remembers from step to step, in a class of its own. It starts empty.</summary>
    public T Memory<T>() where T : class, new()
    {
        foreach (var memory in memories)
        {
            if (memory is T known)
            {
                return known;
            }
        }

        memories.Add(new T());
        return (T)memories[^1];
    }

    public ParameterUse Read(Setting setting, Instant at) => resource.Rulebook.On(at.Day(), setting);

    /// <summary>Whether a failure is a strike on a later day: not cleared by a test, and inside the window.</summary>
    public bool IsStrike(Instant failedAt, LocalDate day, ParameterUse windowMonths) =>
        failedAt >= StrikesCountFrom && Central.WithinMonths(failedAt.Day(), day, windowMonths.Whole());

    public void Enter(Instant at, Decision decision)
    {
        // Before a rulebook's first day facts still set the state, which carries over, but nothing breaks its rules.
        var early = resource.Rulebook.NotYetInForce(at);
        if (early is not null && decision.Kind == EntryKind.Incident)
        {
            return;
        }

        var entry = new Entry(
            IdOf(at, decision), resource.Name, resource.QseAt(at), service, at, decision.Kind, decision.Reason, decision.ValidThrough,
            resource.Rulebook.Paragraphs[decision.Clause], early is null ? decision.Explanation : $"{decision.Explanation} {early}",
            decision.Grounds);
        entries.Add(entry);
        if (decision.Kind.AsState() is not null)
        {
            StateEntry = entry;
        }
    }

    /// <summary>A failed measurement is an incident, and one that could not be judged a warning.</summary>
    public void Raise(Measurement measured, Reason failure, Clause clause, EntryKind failureKind = EntryKind.Incident)
    {
        if (measured.Result != Result.Pass)
        {
            var (kind, reason) = measured.Result == Result.Fail ? (failureKind, failure) : (EntryKind.Warning, Reason.NotAssessed);
            Enter(measured.At, new(kind, reason, clause, measured.Explanation, measured.Grounds));
        }
    }

    /// <summary>An automatic disqualification, which only an active Resource can suffer.</summary>
    public void Disqualify(Instant at, Reason reason, Clause clause, string explanation, Grounds grounds)
    {
        if (State.IsActive())
        {
            Enter(at, new(EntryKind.Disqualified, reason, clause, explanation, grounds));
        }
    }

    /// <summary>The state in a few words, to put in a sentence.</summary>
    public string DescribeState() =>
        State != State.Disqualified && Bar is { } bar ? $"disqualified from a service that shares its strikes since {bar.At.Day().Iso()}"
        : StateEntry is null ? NoRecord : $"{State.Name()} since {StateEntry.At.Day().Iso()}";

    public Grounds StateGrounds() => StateEntry?.Grounds ?? Grounds.None;

    private string IdOf(Instant at, Decision decision)
    {
        var twins = entries.Count(entry => entry.At == at && entry.Kind == decision.Kind && entry.Reason == decision.Reason);
        var identity = $"{resource.Name.ToUpperInvariant()}|{service.Name()}|{at.Iso()}|{decision.Kind.Name()}|{decision.Reason.Name()}|{twins}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)), 0, 8);
    }
}

/// <summary>What a rule decides, before it is placed in a Resource's history.</summary>
internal sealed record Decision(
    EntryKind Kind, Reason Reason, Clause Clause, string Explanation, Grounds Grounds, LocalDate? ValidThrough = null);
