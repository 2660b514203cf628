namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Keys of PostgreSQL advisory locks. Whoever needs two takes <see cref="Writing"/> last.</summary>
internal static class Locks
{
    public const long Writing = 0x4552_434F_5400_0001;

    public const long Schema = 0x4552_434F_5400_0002;

    /// <summary>The first half of a two-part key; the second is the notice's.</summary>
    public const int Notice = 0x4552_4303;
}
