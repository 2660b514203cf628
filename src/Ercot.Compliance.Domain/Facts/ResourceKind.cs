namespace Ercot.Compliance.Domain.Facts;

/// <summary>The numbers are stored, in the fingerprints of disclosed days, so they never change.</summary>
internal enum ResourceKind
{
    Generation = 0,
    ControllableLoad = 1,
    Load = 2,
    Storage = 3,
    DcTie = 4,
}
