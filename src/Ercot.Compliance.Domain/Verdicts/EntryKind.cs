namespace Ercot.Compliance.Domain.Verdicts;

internal enum State
{
    Unqualified,
    Provisional,
    Qualified,
    Expired,
    Disqualified,
}

/// <summary>The first five put the Resource in the state of the same name.</summary>
internal enum EntryKind
{
    Unqualified,
    Provisional,
    Qualified,
    Expired,
    Disqualified,
    Incident,
    Warning,
    TestRequired,
    RequestRefused,
    GrantRefused,
}

internal static class States
{
    public static bool IsActive(this State state) => state is State.Qualified or State.Provisional;

    public static State? AsState(this EntryKind kind) => kind <= EntryKind.Disqualified ? (State)kind : null;
}
