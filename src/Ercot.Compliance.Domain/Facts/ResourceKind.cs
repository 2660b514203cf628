namespace Ercot.Compliance.Domain.Facts;

internal enum ResourceKind
{
    Generation,
    ControllableLoad,
    Load,
    Storage,
    DcTie,
}
