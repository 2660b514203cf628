namespace Ercot.Compliance.Ledger.Changes;

/// <summary>Checks the free text that goes into the record with a command.</summary>
internal static class Reasons
{
    private const int MostCharacters = 2000;

    public static string Require(string? reason) =>
        Optional(reason) ?? throw new RefusedException("A reason is required, so that an auditor can see why the record changed.");

    public static string? Optional(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null
        : text.Length > MostCharacters || text.Contains('\0')
            ? throw new RefusedException($"A reason or note may have at most {MostCharacters} characters, and no NUL.")
        : text.Trim();
}
